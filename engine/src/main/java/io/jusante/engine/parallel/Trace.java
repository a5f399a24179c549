package io.jusante.engine.parallel;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntBiFunction;
import jdk.jfr.Enabled;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;

/** Flight Recorder events for the scaling model of scripts/bench-cluster. They are off unless asked for by name. */
final class Trace {
    private Trace() {}

    /** Asked first, since loading an event's class would slow the start of every run. */
    static boolean isOn() {
        return FlightRecorder.isInitialized() && new MapEvent().isEnabled();
    }

    /** Times each task alone. The sink takes a task's result and gives its size. */
    static <T> void runTasks(int[] tasks, Worker worker, Bundle<T> bundle, ToIntBiFunction<Integer, T> sink) {
        for (int task : tasks) {
            TaskEvent event = new TaskEvent();
            event.begin();
            event.task = task;
            event.bytes =
                    sink.applyAsInt(task, bundle.run(new int[] {task}, worker).getFirst());
            event.commit();
        }
    }

    static <T> List<T> runMap(Supplier<List<T>> map) {
        MapEvent event = new MapEvent();
        event.begin();
        List<T> results = map.get();
        event.commit();
        return results;
    }

    @Name("jusante.Map")
    @Enabled(false)
    @StackTrace(false)
    static final class MapEvent extends Event {}

    @Name("jusante.Task")
    @Enabled(false)
    @StackTrace(false)
    static final class TaskEvent extends Event {
        int task;
        int bytes;
    }
}
