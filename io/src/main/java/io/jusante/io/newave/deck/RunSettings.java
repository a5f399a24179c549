package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;

/**
 * How the deck asks to be run.
 *
 * @param stallingIterations 0 for no rule on the lower bound
 * @param simulatedPostYears the post-study years that the simulation covers
 */
public record RunSettings(
        int mostIterations,
        int fewestIterations,
        int stallingIterations,
        double stallingPercent,
        int forwardPaths,
        int openings,
        Simulation simulation,
        int simulatedSeries,
        int simulatedPostYears,
        int highestOrder,
        boolean annualTerm,
        double discountPercent) {

    /** In the order of their codes. */
    public enum Simulation {
        NONE,
        SYNTHETIC,
        HISTORICAL,
        CHECK_OF_DATA
    }

    static RunSettings read(GeneralData general, Notes notes) {
        if (general.value(2, "the kind of run").integerOrZero(9) == 0) {
            notes.unsupported("The deck asks only to simulate NEWAVE's cuts; the case trains a policy of its own");
        }
        Simulation simulation =
                Simulation.values()[general.value(27, "the kind of simulation").integerOrZero(3)];
        Field series = general.value(19, "the number of simulated series");
        return new RunSettings(
                general.value(16, "the most iterations").integer(1, 9999),
                general.value(31, "the fewest iterations").integerOrZero(9999),
                general.value(54, "the number of iterations without progress").integerOrZero(9999),
                general.decimal(53, "the least progress of the lower bound").percent(),
                general.value(17, "the number of forward paths").integer(1, 9999),
                general.value(18, "the number of openings").integer(1, 9999),
                simulation,
                simulation == Simulation.SYNTHETIC ? series.integer(1, 9999) : series.integerOrZero(9999),
                general.value(10, "the number of simulated years after the study")
                        .integerOrZero(99),
                general.value(20, "the highest order of the inflow model").integer(0, 12),
                general.labelled("AFLUENCIA ANUAL PARP", 9) > 0,
                general.decimal(26, "the discount rate").percent());
    }
}
