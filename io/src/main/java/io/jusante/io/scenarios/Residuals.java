package io.jusante.io.scenarios;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.estimation.ResidualRatios;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The residual ratios of a model: derived in the current format, and checked in both. */
final class Residuals {
    private static final double SMALL_VARIANCE = 0.01;

    private Residuals() {}

    /** @param origin the file that the coefficients come from */
    static void settle(ScenarioCase study, InflowModel model, Place origin) {
        ResidualRatios ratios = new ResidualRatios(model, study.timeline());
        for (int hydro = 0; hydro < model.hydros(); hydro++) {
            Place place = origin.at(study.hydros().describe(hydro));
            if (study.dialect().isCurrent()) {
                ratios.derive(hydro).ifPresent(failure -> report(failure, place, study.findings()));
            }
            warnIfSmall(study, model, hydro, place);
        }
    }

    private static void report(ResidualRatios.Failure failure, Place place, Findings findings) {
        String cause = switch (failure) {
            case TOO_LARGE -> "seasons times lags is more than the limit of " + ResidualRatios.MAX_UNKNOWNS;
            case SINGULAR -> "the equations of its autocorrelations are singular";
            case EXPLOSIVE -> "they imply an autocorrelation beyond 1, or leave no variance to the noise";
        };
        findings.error(
                failure == ResidualRatios.Failure.TOO_LARGE ? "too-large" : "not-stationary",
                place,
                "no residual deviation follows from its coefficients: " + cause,
                "use smaller coefficients or a lower order");
    }

    private static void warnIfSmall(ScenarioCase study, InflowModel model, int hydro, Place place) {
        Map<Integer, Double> small = new TreeMap<>();
        for (Stage stage : study.stages().all()) {
            InflowTerms terms = model.get(stage.id(), hydro);
            if (terms != null && terms.residualRatio() * terms.residualRatio() < SMALL_VARIANCE) {
                small.put(stage.id(), terms.residualRatio());
            }
        }
        if (!small.isEmpty()) {
            String message =
                    "the noise has under 1% of the inflow's variance at " + Wording.listed("stage", small.keySet())
                            + ", where residual_std_ratio falls to " + Wording.number(Collections.min(small.values()));
            study.findings().warning("small-residual", place, message, "check that the model is not overfitted");
        }
    }
}
