package io.jusante.engine.diagnosis;

import io.jusante.engine.diagnosis.CauseChain.Link;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.SolveFailure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * Why training could not go on, in the words of the case.
 *
 * @param stage the position of the stage that is the cause
 * @param lines a headline, and then the details
 * @param lpText that stage's LP, as the content of a {@code .lp} file
 */
public record Diagnosis(int stage, List<String> lines, String lpText) {
    private static final int STEPS_SHOWN_AT_EACH_END = 4;

    public static Diagnosis of(Study study, SolveFailure failure) {
        List<Link> chain = CauseChain.of(study, failure);
        Link cause = chain.getLast();
        PlainStage plain = cause.conflict().plain();
        String subject = "the LP of stage " + plain.stage().id() + " (" + cause.occasion() + ")";
        List<String> lines = new ArrayList<>();
        if (cause.conflict().members().isEmpty()) {
            lines.addAll(withoutConflict(subject, plain));
        } else {
            lines.add(subject + " is infeasible. These cannot all hold:");
            lines.addAll(cause.conflict().lines());
            if (chain.size() > 1) {
                lines.addAll(traceBack(study, chain));
            }
            lines.add(remedy(study, chain));
        }
        return new Diagnosis(plain.lp().stage(), List.copyOf(lines), LpText.of(plain, cause.occasion()));
    }

    private static List<String> withoutConflict(String subject, PlainStage plain) {
        List<String> trade = EndlessTrade.lines(plain);
        if (trade.isEmpty()) {
            return List.of(
                    subject + " could not be solved, though its limits do not conflict",
                    "Look for costs, penalties or bounds that differ from the rest by many orders of magnitude.");
        }
        List<String> lines = new ArrayList<>();
        lines.add(subject + " is unbounded. These have no limit, and together earn more than they cost:");
        lines.addAll(trade);
        lines.add("Give one of them a real limit, or check their prices.");
        return lines;
    }

    private static List<String> traceBack(Study study, List<Link> chain) {
        List<String> steps = new ArrayList<>();
        for (int link = chain.size() - 1; link > 0; link--) {
            steps.add(step(study, chain.get(link - 1), chain.get(link)));
        }
        int hidden = steps.size() - 2 * STEPS_SHOWN_AT_EACH_END;
        if (hidden > 1) {
            steps.subList(STEPS_SHOWN_AT_EACH_END, STEPS_SHOWN_AT_EACH_END + hidden)
                    .clear();
            steps.add(STEPS_SHOWN_AT_EACH_END, "  - and so on, through " + hidden + " more stages");
        }
        Link first = chain.getFirst();
        List<String> lines = new ArrayList<>(List.of("No policy can prepare for that:"));
        lines.addAll(steps);
        lines.add("But at stage " + stageId(first) + " (" + first.occasion() + ") these cannot all hold:");
        lines.addAll(first.conflict().lines());
        if (study.uncertainty().negativeInflows().truncates()
                && study.uncertainty().lags() > 0) {
            lines.add(
                    "Truncated inflows with lags are not convex, so this reasoning may ask too much of earlier stages.");
        }
        return lines;
    }

    private static String step(Study study, Link earlier, Link later) {
        String demand = Demands.phrase(study, Objects.requireNonNull(later.demand()));
        String rules = later.conflict().rows().stream()
                .map(Label::owner)
                .filter(GenericConstraint.class::isInstance)
                .map(owner -> ", under " + Phrases.entity(Objects.requireNonNull(owner)))
                .distinct()
                .collect(Collectors.joining());
        return "  - for %s of stage %s%s, stage %s must leave %s"
                .formatted(later.occasion(), stageId(later), rules, stageId(earlier), demand);
    }

    private static int stageId(Link link) {
        return link.conflict().plain().stage().id();
    }

    private static String remedy(Study study, List<Link> chain) {
        if (chain.getLast().conflict().restsOnBoundary()) {
            return "From any other state, the study behind policy.boundary cannot keep its own hard limits. Relax one of these, or relax that study's limits and train it again.";
        }
        List<Label> rows =
                chain.stream().flatMap(link -> link.conflict().rows().stream()).toList();
        if (rows.stream().anyMatch(row -> row.owner() instanceof GenericConstraint)) {
            return "Relax one of them, or enable the constraint's slack so that it can be missed at a price.";
        }
        if (rows.stream().anyMatch(row -> row.owner() instanceof Hydro)
                && !study.uncertainty().negativeInflows().sellsWater()) {
            return "Relax one of them, or set modeling.inflow_non_negativity.method to \"penalty\" so that missing water"
                    + " can be made up at a price." + negativeInflowHint(study);
        }
        return "Relax one of them.";
    }

    private static String negativeInflowHint(Study study) {
        boolean canBeNegative = !study.uncertainty().negativeInflows().truncates()
                && study.uncertainty().stages().stream()
                        .map(StageUncertainty::inflow)
                        .anyMatch(inflow -> !inflow.isMultiplicative()
                                && Arrays.stream(inflow.sigma()).anyMatch(sigma -> sigma > 0));
        return canBeNegative
                ? " If an inflow is negative, set estimation.noise to \"multiplicative\", which keeps it above 0."
                : "";
    }
}
