package io.jusante.io.policy;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.io.findings.Wording;
import io.jusante.policy.dictionary.StateDates.PeriodUnderWay;
import io.jusante.policy.dictionary.StateDates.StageEnd;
import io.jusante.policy.dictionary.StateVariable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pairs the state in which a study ends with that of another policy at the same date, by what the variables stand for. */
final class DatedFit {
    private static final double ROUNDING = 1e-9;
    private static final String THERMAL = Kinds.of(Thermal.class).names().key();

    private final List<StateVariable> theirs;
    private final List<StateVariable> own;
    private final Map<String, Integer> theirIndex = new HashMap<>();
    private final StageEnd theirEnd;
    private final StageEnd ownEnd;
    private final StateFit fit;
    private final Pairing pairing;

    private DatedFit(DatedSource source, CaseIdentity identity) {
        theirs = source.policy().bestDictionary().variables();
        own = identity.dictionary().variables();
        theirs.forEach(variable -> theirIndex.put(variable.key(), theirIndex.size()));
        theirEnd = source.stage();
        ownEnd = identity.dates().stages().getLast();
        fit = new StateFit(source.policy(), identity);
        pairing = new Pairing(theirs.size(), own.size());
    }

    /** Throws if the source lacks a storage or a lag of the study's, or dates its inflows otherwise. */
    static Pairing of(DatedSource source, CaseIdentity identity, boolean strict) {
        DatedFit dated = new DatedFit(source, identity);
        dated.requireStoragesAndLags();
        dated.requireSamePeriods();
        dated.pairByName();
        new CommitmentFit(dated.theirs, dated.theirEnd.deliveries(), dated.pairing)
                .pair(
                        dated.own,
                        dated.ownEnd.deliveries(),
                        identity.study().initial().fixedDeliveries());
        new TransitFit(dated.theirs, dated.theirEnd.arrivals(), dated.pairing).pair(dated.own, dated.ownEnd.arrivals());
        List<String> dropped = dated.pairing.dropped();
        if (strict && !dropped.isEmpty()) {
            throw dated.fit.misfit("strict is true, and no state of this study takes up its " + Wording.list(dropped));
        }
        return dated.pairing;
    }

    private void requireStoragesAndLags() {
        List<String> lacking = own.stream()
                .filter(variable -> variable.isStorage() || variable.lag() > 0)
                .filter(variable -> !theirIndex.containsKey(variable.key()))
                .map(StateVariable::describe)
                .toList();
        if (!lacking.isEmpty()) {
            throw fit.misfit("it has no coefficient for " + Wording.list(lacking));
        }
    }

    private void requireSamePeriods() {
        String remedy = ". Give both studies the same season_definitions in stages.json";
        int dated = Math.min(ownEnd.lagStarts().size(), theirEnd.lagStarts().size());
        for (int lag = 0; lag < dated; lag++) {
            if (!ownEnd.lagStarts().get(lag).equals(theirEnd.lagStarts().get(lag))) {
                throw fit.misfit("its inflow lag %d is of the period that starts on %s, but here that starts on %s%s"
                        .formatted(
                                lag + 1,
                                theirEnd.lagStarts().get(lag),
                                ownEnd.lagStarts().get(lag),
                                remedy));
            }
        }
        PeriodUnderWay period = theirEnd.underWay();
        if (period != null && ownEnd.underWay() == null) {
            throw fit.misfit("its cuts read the inflow so far of the period from %s to %s, which this study lacks%s"
                    .formatted(period.start(), period.end(), remedy));
        }
        if (theirEnd.gathersQuarters()) {
            throw fit.misfit(
                    "by " + theirEnd.end() + " its cuts read the means of the quarters that will replace its"
                            + " monthly lags, which this study does not keep. End the study at an earlier or a quarterly stage");
        }
    }

    private void pairByName() {
        for (int source = 0; source < theirs.size(); source++) {
            if (goesByName(theirs.get(source), theirEnd)) {
                pairing.offer(source, theirs.get(source).describe());
            }
        }
        for (int target = 0; target < own.size(); target++) {
            StateVariable variable = own.get(target);
            if (goesByName(variable, ownEnd)) {
                pairing.price(target, variable.describe(), weightsOf(variable));
            }
        }
    }

    /** Not so what is due later, or a period sum that holds nothing. */
    private static boolean goesByName(StateVariable variable, StageEnd end) {
        if (variable.periodSum() > 0) {
            return variable.periodSum() == 1 && end.underWay() != null;
        }
        return !variable.entityType().equals(THERMAL) && !variable.isInTransit();
    }

    private Map<Integer, Double> weightsOf(StateVariable variable) {
        Integer source = theirIndex.get(variable.key());
        if (source == null || !goesByName(theirs.get(source), theirEnd)) {
            return Map.of();
        }
        double weight = variable.periodSum() == 0 ? 1 : periodSumScale();
        if (weight != 1) {
            pairing.markAsGuess(source);
        }
        return Map.of(source, weight);
    }

    /** A study that has seen fewer days of the period lets their mean stand for all, as its own lags would. */
    private double periodSumScale() {
        double scale = Objects.requireNonNull(theirEnd.underWay()).share()
                / Objects.requireNonNull(ownEnd.underWay()).share();
        return Math.abs(scale - 1) < ROUNDING ? 1 : scale;
    }
}
