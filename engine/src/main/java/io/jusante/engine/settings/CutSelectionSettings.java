package io.jusante.engine.settings;

import org.jspecify.annotations.Nullable;

/**
 * Which cuts are candidates for the LP, and how they enter it.
 *
 * @param checkFrequency iterations between passes of the method
 * @param tolerance in $: how far under the highest cut at a state another may lie and still be kept
 * @param activityTolerance a cut binds when its dual exceeds this
 * @param maxActivePerStage null for no cap
 * @param lookbackIterations the method looks at the states of so many iterations; null for a fixed number of recent ones
 */
public record CutSelectionSettings(
        Method method,
        int checkFrequency,
        double tolerance,
        double activityTolerance,
        @Nullable Integer maxActivePerStage,
        Lazy lazy,
        @Nullable Integer lookbackIterations) {

    public static final CutSelectionSettings OFF =
            new CutSelectionSettings(Method.NONE, 5, 1e-10, 0, null, Lazy.DEFAULT);

    /** With the usual recent states. */
    public CutSelectionSettings(
            Method method,
            int checkFrequency,
            double tolerance,
            double activityTolerance,
            @Nullable Integer maxActivePerStage,
            Lazy lazy) {
        this(method, checkFrequency, tolerance, activityTolerance, maxActivePerStage, lazy, null);
    }

    /** Cuts always enter lazily, so a case's {@code dynamic} method is {@link #NONE} with its own {@link Lazy}. */
    public enum Method {
        NONE,
        LEVEL1,
        LML1,
        DOMINATION
    }

    /**
     * Row generation.
     *
     * @param maxAddedPerRound 0 leaves it to the engine
     * @param violationTolerance in $; a cut violated by less stays out of the LP
     * @param candidateRecency if set, only cuts born in this many last iterations are candidates
     * @param startIteration the first iteration at which {@code candidateRecency} applies
     */
    public record Lazy(
            int maxAddedPerRound,
            double violationTolerance,
            @Nullable Integer candidateRecency,
            int startIteration) {
        public static final Lazy DEFAULT = new Lazy(0, 1e-10, null, 2);

        /** What a case gets that asks for the {@code dynamic} method and says no more: Cobre's defaults. */
        public static final Lazy DYNAMIC = new Lazy(10, 1e-10, null, 2);
    }
}
