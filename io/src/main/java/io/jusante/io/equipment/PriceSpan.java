package io.jusante.io.equipment;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.PowerSystem;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.system.Penalties;
import java.util.Locale;

/** Warns where prices lie so far apart that the rounding of the dearest is as large as the cheapest. */
final class PriceSpan {
    /** Of a double's 16 digits, this leaves seven for the cost of fuel. */
    private static final double WIDEST_FOR_FUEL = 1e9;
    /** Prices that only break ties need fewer. */
    private static final double WIDEST = 1e13;

    private record Priced(double value, String what, String whose) {
        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%s of %s (%.3g)", what, whose, value);
        }
    }

    private Priced cheapest = new Priced(Double.POSITIVE_INFINITY, "", "");
    private Priced dearest = new Priced(0, "", "");

    private PriceSpan() {}

    static void check(PowerSystem system, Findings findings) {
        PriceSpan span = new PriceSpan();
        for (Thermal thermal : system.all(Thermal.class)) {
            thermal.stages().stream()
                    .filter(Thermal.AtStage::inService)
                    .forEach(stage -> span.note(stage.costPerMwh(), "the cost", thermal.name()));
        }
        Priced cheapestFuel = span.cheapest;
        for (Bus bus : system.buses()) {
            bus.deficitTiers().forEach(tier -> span.note(tier.costPerMwh(), "the deficit cost", bus.name()));
            bus.excessCosts().forEach(cost -> span.note(cost, "the excess cost", bus.name()));
        }
        for (Hydro hydro : system.hydros()) {
            hydro.stages().forEach(stage -> span.note(stage, hydro));
        }
        if (span.dearest.value > WIDEST_FOR_FUEL * cheapestFuel.value) {
            span.warn(cheapestFuel, findings);
        } else if (span.dearest.value > WIDEST * span.cheapest.value) {
            span.warn(span.cheapest, findings);
        }
    }

    private void note(HydroStage stage, Hydro hydro) {
        HydroPenalties prices = stage.penalties();
        String name = hydro.name();
        note(prices.spillage(), "the spillage cost", name);
        note(prices.turbined(), "the cost of turbined flow", name);
        note(prices.addedInflow(), "the cost of added inflow", name);
        note(Math.max(prices.outflowBelow(), prices.outflowAbove()), "an outflow penalty", name);
        note(Math.max(prices.turbinedBelow(), prices.generationBelowPerMwh()), "a generation penalty", name);
        note(Math.max(prices.evaporationBelow(), prices.evaporationAbove()), "an evaporation penalty", name);
        note(Math.max(prices.withdrawalBelow(), prices.withdrawalAbove()), "a withdrawal penalty", name);
        if (hydro.fillsDeadVolume()) {
            note(Math.max(prices.storageBelowPerHm3(), prices.fillingTargetPerHm3()), "a storage penalty", name);
        }
    }

    private void note(double price, String what, String whose) {
        double size = Math.abs(price);
        if (size > dearest.value) {
            dearest = new Priced(size, what, whose);
        }
        if (size > 0 && size < cheapest.value) {
            cheapest = new Priced(size, what, whose);
        }
    }

    private void warn(Priced low, Findings findings) {
        findings.warning(
                "price-span",
                Place.of(Penalties.FILE.name()),
                "prices run from " + low + " to " + dearest
                        + ", which is more than double precision can resolve: the lowest may not steer the dispatch,"
                        + " and the bounds may be off or cross",
                "lower the dearest prices, and raise the cheapest or make them 0");
    }
}
