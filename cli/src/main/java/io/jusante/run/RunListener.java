package io.jusante.run;

import io.jusante.io.bounds.Figure;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.policy.Notice;
import io.jusante.policy.IterationRecord;
import java.util.List;
import java.util.Set;

/** Hears how a run is going. */
public interface RunListener {
    RunListener SILENT = new RunListener() {};

    /** The case has been read; it may be invalid. */
    default void checked(CheckedCase checked) {}

    default void notice(Notice notice) {}

    /** The earlier iterations are those of the runs that this one resumes. Only the figures given are bounds. */
    default void trainingStarted(LoadedCase loaded, List<IterationRecord> earlier, Set<Figure> bounds) {}

    default void iterationFinished(IterationRecord iteration) {}

    /** From any thread, but one at a time. On several ranks, the count is an estimate until the end. */
    default void simulated(int done, int total) {}
}
