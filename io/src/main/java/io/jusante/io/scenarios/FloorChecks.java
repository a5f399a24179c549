package io.jusante.io.scenarios;

import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.MultiplicativeNoise;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reports where multiplicative noise cannot keep inflows at or above 0. */
final class FloorChecks {
    private FloorChecks() {}

    /** Refuses means that leave nothing to multiply, and names the hydros whose fitted floors lie below 0. */
    static void checkModel(ScenarioCase study, InflowModel model, Place history, boolean floorsAreFitted) {
        Map<Integer, InflowModel.Entry> withoutRoom = new TreeMap<>();
        Map<Integer, Double> negativeFloors = new TreeMap<>();
        for (InflowModel.Entry entry : model.entries()) {
            Moments moments = entry.terms().moments();
            if (moments.deviation() > 0 && moments.meanAboveFloor() <= 0) {
                withoutRoom.putIfAbsent(entry.hydro(), entry);
            } else if (moments.floor() < 0 && floorsAreFitted) {
                negativeFloors.merge(entry.hydro(), moments.floor(), Math::min);
            }
        }
        withoutRoom.values().forEach(entry -> refuse(study, entry));
        if (!negativeFloors.isEmpty()) {
            List<String> hydros = negativeFloors.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(entry -> study.hydros().describe(entry.getKey()) + " to " + Wording.number(entry.getValue()))
                    .toList();
            study.findings()
                    .warning(
                            "negative-history",
                            history,
                            "has values below 0, so inflows of those seasons can fall as low, in m3/s: "
                                    + Wording.list(hydros),
                            "if they are errors of measurement, raise them to 0");
        }
    }

    private static void refuse(ScenarioCase study, InflowModel.Entry entry) {
        Moments moments = entry.terms().moments();
        study.findings()
                .error(
                        "mean-not-above-floor",
                        statistics(study)
                                .at(study.hydros().describe(entry.hydro()))
                                .at("stage " + entry.stageId()),
                        "multiplicative noise needs a mean above the floor of %s m3/s, but mean_m3s is %s"
                                .formatted(Wording.number(moments.floor()), Wording.number(moments.mean())),
                        "give a lower " + Statistics.FLOOR + ", or a std_m3s of 0");
    }

    static void checkEquations(ScenarioCase study, Uncertainty model) {
        List<String> breaches =
                MultiplicativeNoise.floorBreaches(
                                model, study.calendar().horizon().visits())
                        .entrySet()
                        .stream()
                        .map(entry -> study.hydros().describe(entry.getKey()) + " from stage "
                                + study.stages().id(entry.getValue()))
                        .toList();
        if (!breaches.isEmpty()) {
            study.findings()
                    .warning(
                            "inflow-below-floor",
                            Config.placeOf("estimation.noise"),
                            "the lags can push these inflows below their floors: " + Wording.list(breaches),
                            "look for past inflows below the floors, and for supplied coefficients that are negative"
                                    + " or that draw more than the whole mean from the lags");
        }
    }

    private static Place statistics(ScenarioCase study) {
        return study.tableFile(Spelling.of(NoiseClass.INFLOW).statistics());
    }
}
