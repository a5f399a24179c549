package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Powerhouse;
import io.jusante.io.newave.deck.Reservoir;
import io.jusante.io.newave.deck.Status;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A hydro at one stage: its heads, productivities in MW per m³/s, and capacity, by NEWAVE's rules. */
record PlantStage(Hydro hydro, int stage) {
    private static final double USUAL_PERCENT = 65;

    /** NEWAVE's PRODT, at the mean level between empty and full. */
    double equivalentProductivity() {
        return productivity(equivalentLevel());
    }

    /** NEWAVE's PDTMED. */
    double usualProductivity() {
        return productivityAt(USUAL_PERCENT);
    }

    double productivityAt(double usefulPercent) {
        return productivity(hydro.reservoir().level().at(hydro.reservoir().volumeAt(usefulPercent)));
    }

    boolean hasTurbines() {
        return hydro.isInService(stage) && maxTurbinedM3s() > 0;
    }

    double maxMw() {
        return sumOverUnits(Powerhouse.UnitSet::mw);
    }

    /** A unit is held back by its turbine under a low head, and by its generator under a high one. */
    double maxTurbinedM3s() {
        double head = netHead(equivalentLevel());
        double productivity = equivalentProductivity();
        double exponent = hydro.powerhouse().kaplan() ? 0.2 : 0.5;
        return sumOverUnits(set -> {
            double relativeHead = set.ratedHeadM() > 0 ? head / set.ratedHeadM() : 1;
            double turbine = set.ratedFlowM3s() * StrictMath.pow(relativeHead, exponent);
            return productivity > 0 ? Math.min(turbine, set.mw() / productivity) : turbine;
        });
    }

    private double sumOverUnits(ToDoubleFunction<Powerhouse.UnitSet> ofOne) {
        List<Powerhouse.UnitSet> sets = hydro.powerhouse().sets();
        double sum = 0;
        for (int set = 0; set < sets.size(); set++) {
            int first =
                    hydro.entry().status() == Status.FUTURE ? 0 : sets.get(set).units();
            sum += (first + hydro.expansion().unitsAdded(set, stage)) * ofOne.applyAsDouble(sets.get(set));
        }
        return hydro.powerhouse().availability() * sum;
    }

    private double equivalentLevel() {
        Reservoir reservoir = hydro.reservoir();
        return reservoir.level().mean(reservoir.minHm3(), reservoir.maxHm3());
    }

    private double productivity(double levelM) {
        return hydro.powerhouse().specificProductivity() * netHead(levelM);
    }

    private double netHead(double levelM) {
        Powerhouse powerhouse = hydro.powerhouse();
        double upstream = hydro.valueOr(Hydro.Dated.CMONT, stage, levelM);
        return Math.max(
                0, powerhouse.netHead(upstream, hydro.valueOr(Hydro.Dated.CFUGA, stage, powerhouse.meanTailraceM())));
    }
}
