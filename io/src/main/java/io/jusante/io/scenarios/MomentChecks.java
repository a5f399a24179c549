package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.estimation.FittedCycle;
import io.jusante.engine.stochastic.estimation.FittedModel;
import io.jusante.engine.stochastic.inflow.Moments;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Warns where a fitted model settles at another mean or deviation than the record has. */
final class MomentChecks {
    /** As a share of the record's deviation. */
    private static final double NOTABLE = 0.15;

    private MomentChecks() {}

    /** @param unmodelled the hydros whose inflows the model never gives */
    static void compare(ScenarioCase study, FittedModel fitted, IntPredicate unmodelled, Place history) {
        List<String> departures = new ArrayList<>();
        for (FittedCycle cycle : fitted.cycles()) {
            for (int hydro : IntStream.range(0, cycle.fits().size())
                    .filter(unmodelled.negate())
                    .toArray()) {
                worstSeason(cycle, hydro)
                        .ifPresent(season -> departures.add(study.hydros().describe(hydro) + " " + season));
            }
        }
        if (!departures.isEmpty()) {
            study.findings()
                    .warning(
                            "model-unlike-record",
                            history,
                            "the model's inflows differ from the record's, in m3/s: " + Wording.list(departures),
                            remedy(study));
        }
    }

    private static String remedy(ScenarioCase study) {
        String remedy = "check the coefficients if they are supplied, or else lower estimation.max_order";
        return study.isMultiplicative() || !study.settings().estimation().roundsToConstants()
                ? remedy
                : remedy + "; a deviation of 0 comes from --cobre-compat";
    }

    private static Optional<String> worstSeason(FittedCycle cycle, int hydro) {
        List<Moments> modelled = cycle.fits().get(hydro).settledMoments();
        List<Moments> recorded = cycle.recordedMoments(hydro);
        Optional<String> worst = Optional.empty();
        double largest = NOTABLE;
        for (int index = 0; index < modelled.size(); index++) {
            Moments model = modelled.get(index);
            Moments record = recorded.get(index);
            double difference = distance(model, record);
            if (record.deviation() > 0 && difference > largest * record.deviation()) {
                largest = difference / record.deviation();
                int season = cycle.cycle().season(index).id();
                worst = Optional.of("in season " + season + " has " + words(model) + " against " + words(record));
            }
        }
        return worst;
    }

    /** The larger of the differences in the mean and in the deviation. */
    static double distance(Moments one, Moments other) {
        return Math.max(Math.abs(one.mean() - other.mean()), Math.abs(one.deviation() - other.deviation()));
    }

    static String words(Moments moments) {
        return String.format(Locale.ROOT, "%.4g +- %.4g", moments.mean(), moments.deviation());
    }
}
