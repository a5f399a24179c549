package io.jusante.engine.stage;

import io.jusante.engine.model.Noise;

/** A stage LP without an optimum. It carries all that is needed to build that LP again. */
public final class SolveFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /**
     * Where it happened.
     *
     * @param stage the stage's position
     * @param infeasible false if the solver gave no verdict at all
     * @param occasion such as "iteration 3, forward path 2"
     */
    public record Scene(int stage, boolean infeasible, String occasion, double[] state, Noise noise) {}

    private final transient Scene scene;

    public SolveFailure(Scene scene) {
        super((scene.infeasible ? "infeasible LP" : "unsolved LP") + " at stage position " + scene.stage + ", "
                + scene.occasion);
        this.scene = scene;
    }

    public Scene scene() {
        return scene;
    }
}
