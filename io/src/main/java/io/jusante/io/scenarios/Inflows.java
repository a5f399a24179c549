package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.engine.stochastic.estimation.FittedModel;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Place;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The inflow model of a case, supplied, fitted or some of each.
 *
 * @param fitted null if nothing was
 */
record Inflows(
        EstimationPath path, InflowModel model, @Nullable FittedModel fitted) {

    /** Empty if errors stand in the way; the model may also have caused some. */
    static Optional<Inflows> read(ScenarioCase study, History history, Statistics statistics) {
        SuppliedTerms supplied = new SuppliedTerms(study);
        Table table = statistics.table();
        EstimationPath path = EstimationPath.of(
                history.exists(),
                !table.isEmpty() || !table.isSound(),
                supplied.coefficients().exists());
        warnOfUnusedTerms(path, supplied);
        FittedModel fitted = null;
        if (path.fitsStatistics() || path.fitsCoefficients()) {
            fitted = new Estimation(study, history).fit(path).orElse(null);
            if (fitted == null) {
                return Optional.empty();
            }
        }
        if (!table.isSound()) {
            return Optional.empty();
        }
        int hydros = study.hydros().size();
        InflowModel model =
                fitted != null && path.fitsStatistics() ? fitted.atStages(hydros) : modelOf(statistics, hydros);
        if (fitted != null && path == EstimationPath.PARTIAL_ESTIMATION) {
            fitted.addCoefficientsTo(model);
            if (!statistics.hasFloors()) {
                fitted.addFloorsTo(model);
            }
        } else if (path != EstimationPath.DETERMINISTIC && !path.fitsCoefficients()) {
            supplied.addTo(model);
        }
        if (fitted != null) {
            fitted.addMissingLagMomentsTo(model);
            fitted = path.fitsCoefficients() ? fitted : fitted.withCoefficientsOf(model);
        }
        Place origin = path.fitsStatistics() ? history.table().place() : table.place();
        statistics.scenarioMoments().ifPresent(moments -> takeScenarioMoments(model, moments, origin));
        if (study.isMultiplicative() && study.stages().areSound()) {
            if (path == EstimationPath.PARTIAL_ESTIMATION) {
                model.keepPredictionsAboveFloors(study.timeline());
            }
            FloorChecks.checkModel(study, model, history.table().place(), history.exists() && !statistics.hasFloors());
        }
        if (study.stages().areSound() && supplied.coefficients().isSound()) {
            Residuals.settle(
                    study, model, (path.fitsCoefficients() ? history.table() : supplied.coefficients()).place());
        }
        if (fitted != null) {
            // Supplied statistics are meant to differ from the record's.
            FittedModel inUse = path.fitsStatistics() ? fitted.withCoefficientsOf(model) : fitted;
            MomentChecks.compare(
                    study,
                    inUse,
                    givenByNodes(study, statistics, model),
                    history.table().place());
        }
        return Optional.of(new Inflows(path, model, fitted));
    }

    /** The order of the coefficients that the case itself gives a hydro. */
    int suppliedOrder(int hydro) {
        return path.fitsCoefficients() ? 0 : model.order(hydro);
    }

    /** The hydros whose every inflow, in training and in simulation, is that of a node's external scenario. */
    private static IntPredicate givenByNodes(ScenarioCase study, Statistics statistics, InflowModel model) {
        ExternalScenarios scenarios = statistics.scenarios().orElse(null);
        if (scenarios == null
                || !study.followsNodes(NoiseClass.INFLOW)
                || study.sources().simulation().scheme(NoiseClass.INFLOW) != ScenarioSource.Scheme.IN_SAMPLE) {
            return _ -> false;
        }
        boolean samePasts =
                new LaggedScenarios(study, scenarios, model).edgesToOtherPasts().isEmpty();
        return hydro -> scenarios.hasEveryStage(hydro) && (samePasts || model.lags(hydro) == 0);
    }

    /** A hydro with autoregressive terms keeps its model. */
    private static void takeScenarioMoments(InflowModel model, ScenarioMoments moments, Place origin) {
        ScenarioMoments.Target target = (stageId, hydro, own) -> {
            InflowTerms before = model.get(stageId, hydro);
            model.put(stageId, hydro, InflowTerms.whiteNoise(own));
            return before == null ? null : before.moments();
        };
        moments.applyTo(target, hydro -> model.lags(hydro) == 0, origin);
    }

    private static InflowModel modelOf(Statistics statistics, int hydros) {
        InflowModel model = new InflowModel(hydros);
        for (int stageId : statistics.stageIds()) {
            for (int hydro = 0; hydro < hydros; hydro++) {
                Moments moments = statistics.get(stageId, hydro);
                if (moments != null) {
                    model.put(stageId, hydro, InflowTerms.whiteNoise(moments));
                }
            }
        }
        return model;
    }

    private static void warnOfUnusedTerms(EstimationPath path, SuppliedTerms supplied) {
        Table coefficients = supplied.coefficients();
        for (Table table : List.of(coefficients, supplied.annual())) {
            if (!table.isEmpty() && path == EstimationPath.DETERMINISTIC) {
                String message =
                        "is not used: without statistics or a history, every inflow is 0 or an external scenario's";
                table.warning("unused-file", message, "add scenarios/inflow_seasonal_stats.parquet");
            } else if (!table.isEmpty() && path.fitsCoefficients()) {
                String message = "is not used, because the coefficients are fitted to the history";
                table.warning("unused-file", message, "supply the other coefficients too, or remove it");
            }
        }
        boolean hasHistory = path == EstimationPath.USER_PROVIDED_ALL || path == EstimationPath.USER_AR_HISTORY_STATS;
        if (hasHistory && coefficients.isEmpty() && coefficients.isSound()) {
            String message = "has no rows, so no inflow depends on the past";
            coefficients.warning("empty-table", message, "remove the file to have coefficients fitted");
        }
    }
}
