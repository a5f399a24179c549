package io.jusante.io.bounds;

import io.jusante.engine.model.Production;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.stage.Lipschitz;
import io.jusante.io.bounds.Caveat.Kind;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The premises that a case breaks by itself, before anything is solved. */
public final class CaseCaveats {

    private final Study study;
    private final Config config;
    private final List<Caveat> caveats = new ArrayList<>();
    private final Findings findings;

    private CaseCaveats(Study study, Config config, Findings findings) {
        this.study = study;
        this.config = config;
        this.findings = findings;
    }

    /** Finds them, and warns of those that a user would not expect. */
    public static List<Caveat> check(Study study, Config config, Findings findings) {
        CaseCaveats check = new CaseCaveats(study, config, findings);
        check.meanCosts();
        check.truncation();
        check.selection();
        check.cycle();
        check.lipschitz();
        return List.copyOf(check.caveats);
    }

    private void meanCosts() {
        // The risk measure of a stage that nothing follows is unused, unless it is also the first.
        boolean neutral = IntStream.range(0, study.stageCount())
                .filter(stage -> stage == 0 || !study.horizon().isFinal(stage))
                .allMatch(stage -> study.stage(stage).risk().isNeutral());
        if (!neutral) {
            note(Kind.RISK_AVERSION, "training is risk-averse, so the bounds include a premium that mean costs lack");
        }
        if (!config.scenarios().training().isInSample()) {
            note(
                    Kind.TRAINING_OUT_OF_SAMPLE,
                    "the forward paths are not drawn from the openings, which the bounds are of");
        }
        if (!config.scenarios().simulation().isInSample()) {
            note(
                    Kind.SIMULATION_OUT_OF_SAMPLE,
                    "the scenarios are not drawn from the openings, which the bounds are of");
        }
        boolean followsHeads = study.system().hydros().stream()
                .flatMap(hydro -> hydro.stages().stream())
                .anyMatch(stage -> stage.production() instanceof Production.LinearizedHead);
        if (followsHeads) {
            note(Kind.LINEARIZED_HEADS, "the simulation follows linearized heads, which the bounds take as constant");
        }
    }

    private void truncation() {
        new Truncation(study, config.scenarios().training().isInSample())
                .firstPlace()
                .ifPresent(place -> warn(
                        Kind.TRUNCATION_WITH_LAGS,
                        Config.placeOf("modeling.inflow_non_negativity.method"),
                        "truncation can act on an inflow that has lags, as for " + place
                                + ", so the cost is not convex: the lower bound may lie above the optimum, and no upper bound is guaranteed",
                        "use the method penalty, or an inflow model with multiplicative noise"));
    }

    private void selection() {
        CutSelectionSettings selection = config.training().cutSelection();
        Integer cap = selection.maxActivePerStage();
        if (cap == null && selection.lazy().candidateRecency() == null && selection.lookbackIterations() == null) {
            return;
        }
        String window = selection.lookbackIterations() != null ? "lookback_iterations" : "candidate_recency";
        String key = cap != null ? "max_active_per_stage" : window;
        String text = key + " drops cuts that may be needed, so the lower bound holds but may never reach the optimum";
        if (cap != null
                && !config.training().enumerated()
                && cap < config.training().forwardPasses()) {
            // Its reader has warned of this key already.
            note(Kind.INEXACT_SELECTION, text);
        } else {
            warn(
                    Kind.INEXACT_SELECTION,
                    Config.placeOf("training.cut_selection"),
                    text,
                    "remove it, or judge the policy by its gap");
        }
    }

    private void cycle() {
        if (study.horizon().isCutOff()) {
            int[] path = study.horizon().wholePath();
            double left = Arrays.stream(path)
                    .mapToDouble(stage -> study.stage(stage).discount())
                    .reduce(1, (product, factor) -> product * factor);
            warn(
                    Kind.CYCLE_CUT_OFF,
                    new Place("stages.json", "policy_graph"),
                    String.format(
                            Locale.ROOT,
                            "paths are cut off after %,d stages, where the discount is still %.2g. The cuts value the rest from below, so the cost of a path is no upper bound",
                            path.length,
                            left),
                    "raise annual_discount_rate, or use longer stages");
        }
    }

    private void lipschitz() {
        InnerBoundSettings settings = config.training().innerBound();
        if (settings == null) {
            return;
        }
        if (!Lipschitz.canBeDerived(study)) {
            boolean assumed = settings.fallbackLipschitz() != null;
            warn(
                    Kind.UNKNOWN_LIPSCHITZ,
                    Config.placeOf("upper_bound_evaluation"),
                    "no Lipschitz constant can be derived, as the lag weights compound around the cycle, so "
                            + (assumed
                                    ? "the inner approximation is an upper bound only if lipschitz.fallback_value is one"
                                    : "there is no guaranteed bound"),
                    assumed ? null : "set lipschitz.fallback_value for an estimate");
        } else if (settings.lipschitzScale() < 1) {
            note(Kind.WEAK_LIPSCHITZ, "lipschitz.scale_factor is below 1, so no upper bound is guaranteed");
        }
    }

    private void note(Kind kind, String text) {
        caveats.add(new Caveat(kind, text));
    }

    private void warn(Kind kind, Place place, String text, @Nullable String remedy) {
        note(kind, text);
        findings.warning(kind.rule(), place, text, remedy);
    }
}
