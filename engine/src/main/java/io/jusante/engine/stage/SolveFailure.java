package io.jusante.engine.stage;

import io.jusante.engine.model.Noise;
import io.jusante.policy.FeasibilityCut;
import io.jusante.policy.Policy;
import java.util.List;

/** A stage LP without an optimum, which no earlier decision can mend. It carries all that is needed to build that LP again. */
public final class SolveFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Where it happened.
     *
     * @param stage the stage's position
     * @param pool the number of the pool whose feasibility cuts the LP had
     * @param infeasible false if the solver gave no verdict at all
     * @param occasion such as "iteration 3, forward path 2"
     */
    public record Location(int stage, int pool, boolean infeasible, String occasion, double[] state, Noise noise) {}

    private final transient Location location;

    private final transient List<List<FeasibilityCut>> feasibilityCuts;

    public SolveFailure(Location location) {
        this(location, List.of());
    }

    private SolveFailure(Location location, List<List<FeasibilityCut>> feasibilityCuts) {
        super((location.infeasible ? "infeasible LP" : "unsolved LP") + " at stage position " + location.stage + ", "
                + location.occasion);
        this.location = location;
        this.feasibilityCuts = feasibilityCuts;
    }

    /** With the feasibility cuts as they stand, since those of the iteration under way are about to be taken back. */
    public SolveFailure under(Policy policy) {
        return new SolveFailure(
                location,
                policy.pools().stream()
                        .map(pool -> List.copyOf(pool.feasibilityCuts()))
                        .toList());
    }

    public List<FeasibilityCut> feasibilityCuts(int pool) {
        return feasibilityCuts.isEmpty() ? List.of() : feasibilityCuts.get(pool);
    }

    public Location location() {
        return location;
    }
}
