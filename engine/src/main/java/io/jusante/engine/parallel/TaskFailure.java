package io.jusante.engine.parallel;

import io.jusante.comm.RankFailure;
import io.jusante.engine.model.Noise;
import io.jusante.engine.solver.SolverException;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.engine.stage.Stopped;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A task that gave no result, as every rank learns of it. */
record TaskFailure(int task, RuntimeException cause) {
    private static final int STOPPED = 0;
    private static final int NO_OPTIMUM = 1;
    private static final int DISK = 2;
    private static final int SOLVER = 3;
    private static final int OTHER = 4;

    /** A fault outranks a stop, and the earliest task is the one that any number of threads would have met. */
    static @Nullable TaskFailure graver(@Nullable TaskFailure one, @Nullable TaskFailure other) {
        if (one == null || other == null) {
            return one == null ? other : one;
        }
        if (one.isStop() != other.isStop()) {
            return one.isStop() ? other : one;
        }
        return one.task <= other.task ? one : other;
    }

    void write(WireWriter wire) {
        wire.putInt(task);
        switch (cause) {
            case Stopped _ -> wire.putInt(STOPPED);
            case SolveFailure failure -> writeScene(wire.putInt(NO_OPTIMUM), failure.location());
            case UncheckedIOException _ -> wire.putInt(DISK).putText(String.valueOf(cause.getMessage()));
            case SolverException _ -> wire.putInt(SOLVER).putText(String.valueOf(cause.getMessage()));
            default -> wire.putInt(OTHER).putText(Objects.requireNonNullElse(cause.getMessage(), cause.toString()));
        }
    }

    static TaskFailure read(WireReader wire, int rank) {
        int task = wire.getInt();
        RuntimeException cause = switch (wire.getInt()) {
            case STOPPED -> new Stopped();
            case NO_OPTIMUM -> new SolveFailure(readScene(wire));
            case DISK -> diskFailure("rank " + rank + ": " + wire.getText());
            case SOLVER -> new SolverException("rank " + rank + ": " + wire.getText());
            default -> RankFailure.lost(rank, "rank " + rank + " failed: " + wire.getText());
        };
        return new TaskFailure(task, cause);
    }

    private boolean isStop() {
        return cause instanceof Stopped;
    }

    private static UncheckedIOException diskFailure(String message) {
        return new UncheckedIOException(message, new IOException(message));
    }

    private static void writeScene(WireWriter wire, SolveFailure.Location location) {
        wire.putInt(location.stage()).putInt(location.pool());
        wire.putInt(location.infeasible() ? 1 : 0).putText(location.occasion());
        Noise noise = location.noise();
        wire.putDoubles(location.state()).putDoubles(noise.inflow()).putDoubles(noise.load());
        wire.putDoubles(noise.availability());
    }

    private static SolveFailure.Location readScene(WireReader wire) {
        return new SolveFailure.Location(
                wire.getInt(),
                wire.getInt(),
                wire.getInt() == 1,
                wire.getText(),
                wire.getDoubles(),
                new Noise(wire.getDoubles(), wire.getDoubles(), wire.getDoubles()));
    }
}
