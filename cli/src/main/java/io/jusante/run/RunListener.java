package io.jusante.run;

import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.Notice;
import io.jusante.policy.IterationRecord;
import java.util.List;

/** Hears how a run is going. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    /** The case has been read; it may be invalid. */
    default void checked(CheckedCase checked) {}

    default void notice(Notice notice) {}

    /** The earlier iterations are those of the runs that this one resumes. */
    default void trainingStarted(LoadedCase loaded, List<IterationRecord> earlier) {}

    default void iterationFinished(IterationRecord iteration) {}

    default void simulated(int done, int total) {}
}
