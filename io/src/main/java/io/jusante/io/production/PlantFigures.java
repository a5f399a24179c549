package io.jusante.io.production;

/** Figures of hydro plants that follow from their data, for the computed parameters of generic constraints. */
public interface PlantFigures {
    /** For a system with errors, of which nothing more need be said. */
    PlantFigures UNKNOWN = (_, _, _) -> Double.NaN;

    enum Tag {
        MIN_STORAGE,
        MAX_STORAGE,
        REFERENCE_VOLUME,
        REFERENCE_TURBINE,
        SPECIFIC_PRODUCTIVITY,
        EQUIVALENT_PRODUCTIVITY,
        INTEGRATED_EQUIVALENT_PRODUCTIVITY,
        ACCUMULATED_PRODUCTIVITY,
        INTEGRATED_ACCUMULATED_PRODUCTIVITY,
        MAX_STORED_ENERGY
    }

    /** The case lacks what a figure needs. The message names the plant and the input. */
    final class Unavailable extends Exception {
        private static final long serialVersionUID = 1;

        Unavailable(String message) {
            super(message);
        }
    }

    /** The plant and the stage are positions. */
    double at(Tag tag, int hydro, int stage) throws Unavailable;

    /** Warns of the data for figures that nothing has read. Call it after the last use of {@link #at}. */
    default void reportUnusedInputs() {}
}
