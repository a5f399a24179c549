package io.jusante.io.bounds;

import io.jusante.engine.model.Study;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.training.RecentCosts;
import io.jusante.engine.training.Stall;
import io.jusante.engine.training.Termination;
import io.jusante.io.bounds.Caveat.Kind;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Findings;
import io.jusante.policy.IterationRecord;
import io.jusante.policy.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All the caveats of a run so far. Whatever shows a figure asks here whether it is a bound. */
public final class Premises {
    private static final double ROUNDING = 1e-5;
    private static final double CENT = 0.01;

    /** Costs are skewed, so the mean of few paths is often many of its own standard errors too low. */
    private static final int PATHS_TO_JUDGE_BY = 30;

    private static final double STANDARD_ERRORS = 4;
    private static final String SOLVER_ERROR = "an error of the solver";

    private final Study study;
    private final Config config;
    private final Policy policy;
    private final List<Caveat> caveats;

    private Premises(Study study, Config config, Policy policy, List<Caveat> caveats) {
        this.study = study;
        this.config = config;
        this.policy = policy;
        this.caveats = List.copyOf(caveats);
    }

    /** What is known before a solve: from the case, and from where the policy's cuts came. */
    public static Premises of(Study study, Config config, Policy policy) {
        Premises ofCase = new Premises(study, config, policy, CaseCaveats.check(study, config, new Findings()));
        return policy.hasForeignCuts() ? ofCase.with(Optional.of(Caveat.FOREIGN_CUTS)) : ofCase;
    }

    /** Adds what the policy's history shows. */
    public Premises afterTraining(Termination termination) {
        if (policy.history().isEmpty()) {
            return this;
        }
        Optional<Caveat> shortfall = RecentCosts.of(
                        policy.history(), 1, study.isDeterministic() ? 1 : PATHS_TO_JUDGE_BY)
                .filter(_ -> holds(Figure.PATH_COST) && !isExact())
                .flatMap(costs -> costBelowBound(Kind.PATH_COST_BELOW_BOUND, "forward paths", costs, false));
        boolean stalled = termination == Termination.BOUND_STALLING || termination == Termination.SIMULATION_BASED;
        return with(failure())
                .with(crossing().or(this::exactCrossing))
                .with(shortfall)
                .with(NodesWithoutCuts.caveat(study, policy))
                .with(stalled ? gapAtStall() : Optional.empty());
    }

    /** Adds what a whole simulation shows, whose costs are over all stages. */
    public Premises afterSimulation(RecentCosts costs, boolean enumerated, boolean missedLimits) {
        if (missedLimits) {
            return with(Optional.of(
                    new Caveat(Kind.MISSED_LIMITS, "some scenarios miss hard limits, which their cost leaves out")));
        }
        if (policy.history().isEmpty() || !holds(Figure.SIMULATED_COST)) {
            return this;
        }

        return with(costBelowBound(Kind.SIMULATED_COST_BELOW_BOUND, "simulated scenarios", costs, enumerated));
    }

    public List<Caveat> caveats() {
        return caveats;
    }

    public boolean holds(Figure figure) {
        return caveats.stream().noneMatch(caveat -> caveat.kind().voided().contains(figure));
    }

    public Set<Figure> holding() {
        return Arrays.stream(Figure.values()).filter(this::holds).collect(Collectors.toUnmodifiableSet());
    }

    /** Whether the distance from the lower bound to this upper one limits what a better policy could save. */
    public boolean hasGapTo(Figure upper) {
        return holds(Figure.LOWER_BOUND) && holds(upper);
    }

    public boolean hasConverged(Termination termination) {
        if (termination == Termination.GAP) {
            return hasGapTo(Figure.EXACT_COST);
        }
        return termination == Termination.BOUND_STALLING && hasGapTo(Figure.CONVERGENCE);
    }

    /** Each evaluation stands by itself, so the lowest is the one to quote. */
    public Optional<Double> innerApproximation() {
        return policy.history().stream()
                .flatMap(iteration -> Stream.ofNullable(iteration.innerUpperBound()))
                .min(Double::compare);
    }

    private Premises with(Optional<Caveat> caveat) {
        return new Premises(
                study,
                config,
                policy,
                Stream.concat(caveats.stream(), caveat.stream()).toList());
    }

    /** Of the last evaluation. */
    private Optional<Caveat> failure() {
        return policy.history().reversed().stream()
                .filter(iteration -> iteration.innerUpperBound() != null || iteration.innerBoundFailure() != null)
                .findFirst()
                .filter(iteration -> iteration.innerBoundFailure() != null)
                .map(iteration -> new Caveat(
                        Kind.GUARANTEED_BOUND_FAILED,
                        "iteration %d gave no guaranteed bound: %s"
                                .formatted(iteration.iteration(), iteration.innerBoundFailure())));
    }

    private Optional<Caveat> crossing() {
        return innerApproximation()
                .filter(upper -> isBelowBound(upper, 0))
                .map(
                        upper -> new Caveat(
                                Kind.BOUNDS_CROSS,
                                "the bounds cross: the inner approximation, %s, is below the lower bound, %s. The likely cause is %s"
                                        .formatted(
                                                digits(upper),
                                                digits(lowerBound()),
                                                likelyCause(
                                                        Figure.GUARANTEED_BOUND,
                                                        "a cost steeper than the Lipschitz constants (raise lipschitz.scale_factor)"))));
    }

    private Optional<Caveat> exactCrossing() {
        return IterationRecord.latestWithPathCost(policy.history())
                .filter(IterationRecord::exact)
                .map(IterationRecord::upperBoundMean)
                .filter(upper -> isBelowBound(upper, 0))
                .map(upper -> new Caveat(
                        Kind.BOUNDS_CROSS,
                        "the bounds cross: the policy's exact cost, %s, is below the lower bound, %s. The likely cause is %s"
                                .formatted(
                                        digits(upper),
                                        digits(lowerBound()),
                                        likelyCause(Figure.LOWER_BOUND, SOLVER_ERROR))));
    }

    private boolean isExact() {
        return policy.history().getLast().exact();
    }

    private Optional<Caveat> costBelowBound(Kind kind, String paths, RecentCosts costs, boolean enumerated) {
        boolean certain = enumerated || study.isDeterministic();
        double chance = certain ? 0 : STANDARD_ERRORS * costs.standardError();
        if ((!certain && costs.count() < PATHS_TO_JUDGE_BY) || !isBelowBound(costs.mean(), chance)) {
            return Optional.empty();
        }
        String otherwise = certain ? SOLVER_ERROR : "a rare and costly scenario that the sample lacks";
        return Optional.of(new Caveat(
                kind,
                "the bounds cross: the %s cost %s on average, which is below the lower bound, %s, by more than their scatter explains. The likely cause is %s"
                        .formatted(
                                paths,
                                digits(costs.mean()),
                                digits(lowerBound()),
                                likelyCause(Figure.LOWER_BOUND, otherwise))));
    }

    private String likelyCause(Figure other, String otherwise) {
        return caveats.stream()
                .map(Caveat::kind)
                .filter(kind -> kind.voided().contains(Figure.LOWER_BOUND)
                        || kind.voided().contains(other))
                .findFirst()
                .map(kind -> switch (kind) {
                    case TRUNCATION_WITH_LAGS -> "the truncation of inflows that have lags";
                    case FOREIGN_CUTS -> "the cuts that were made for another problem";
                    default -> "the Lipschitz constants that the case sets";
                })
                .orElse(otherwise + ", or prices too far apart for double precision");
    }

    private Optional<Caveat> gapAtStall() {
        if (!config.scenarios().training().isInSample()) {
            return Optional.empty();
        }
        Stopping.BoundStalling rule = config.training().stopping().rules().stream()
                .filter(Stopping.BoundStalling.class::isInstance)
                .map(Stopping.BoundStalling.class::cast)
                .findFirst()
                .orElse(new Stopping.BoundStalling(1, 0));
        return Stall.of(study, policy.history(), study.isDeterministic() || isExact() ? 1 : rule.iterations())
                .filter(stall -> stall.leavesGap(rule.tolerance()))
                .map(stall -> new Caveat(
                        Kind.STALLED_WITH_A_GAP,
                        "the lower bound stalled at %s, but the last forward paths cost %s on average, so the policy may be far from optimal. Simulate it, or train on with a stricter stopping rule"
                                .formatted(digits(stall.bound()), digits(stall.bound() + stall.excess()))));
    }

    private boolean isBelowBound(double upper, double chance) {
        return upper + chance + CENT + ROUNDING * Math.abs(upper) < lowerBound();
    }

    private double lowerBound() {
        return policy.history().getLast().lowerBound();
    }

    private static String digits(double money) {
        return String.format(Locale.ROOT, "%,.2f", money);
    }
}
