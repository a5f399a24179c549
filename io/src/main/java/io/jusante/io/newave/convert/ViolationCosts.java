package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.model.Stage;
import io.jusante.io.newave.deck.Deck;
import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Prices.Keyword;

/** The deck's prices in R$/MWh, turned into the units of a case, and those that NEWAVE has built in. */
final class ViolationCosts {
    /** A case has no price of 0. */
    private static final double LEAST = 1e-4;

    private final Deck deck;
    private final Productivities productivities;
    private final double deficit;

    ViolationCosts(Deck deck, Productivities productivities) {
        this.deck = deck;
        this.productivities = productivities;
        deficit = deck.network().highestDeficitCost();
    }

    /** In R$/MWh. */
    double perMwh(Keyword keyword) {
        return Math.max(LEAST, deck.prices().of(keyword).orElse(unpriced()));
    }

    /** Of a plant's storage under its soft minimum, per hm³ and hour. */
    double softStorage(Hydro hydro) {
        int ree = hydro.entry().ree();
        double price = deck.prices()
                .of(Keyword.VOLMIN, ree)
                .orElseGet(() -> deck.curves().priceByRee().getOrDefault(ree, unpriced()));
        return cost(Keyword.VOLMIN, price, 0) / Productivities.HM3_PER_M3S_MONTH;
    }

    /** Of storage under a VMINT, per hm³ and hour. Drawing the lake below it pays only where that avoids deficit. */
    double risingMinimum(Hydro hydro) {
        double productivity = Math.max(productivities.mostToTheSea(hydro), productivities.mean(0));
        return Math.max(LEAST, unpriced() * productivity / Productivities.HM3_PER_M3S_MONTH);
    }

    /** A plant's own cost at a stage; NaN if it is the global one. */
    double override(Keyword keyword, PlantStage at) {
        double price = deck.prices().of(keyword, at.hydro().entry().ree()).orElse(unpriced());
        return CaseContent.unless(global(keyword), cost(keyword, price, at.stage()));
    }

    void write(CaseContent content) {
        ObjectNode root = content.json("penalties.json");
        ObjectNode bus = root.putObject("bus");
        bus.putArray("deficit_segments").addObject().putNull("depth_mw").put("cost", deficit);
        bus.put("excess_cost", 0.0065);
        root.putObject("line").put("exchange_cost", 0.005);
        root.putObject("non_controllable_source").put("curtailment_cost", 0.0063);
        // Water that does not exist comes last: any limit that has a price gives way before it is bought.
        double evaporation = Math.max(LEAST, 10 * deficit * productivities.largestAccumulated());
        double dearest = Math.max(evaporation, global(Keyword.DESVIO));
        double spillage = Math.max(LEAST, 0.0055 * productivities.mean(0));
        root.putObject("hydro")
                .put("spillage_cost", spillage)
                .put("diversion_cost", spillage)
                .put("turbined_cost", 0.0061 * productivities.mean(0))
                .put("outflow_violation_below_cost", global(Keyword.VAZMIN))
                .put("outflow_violation_above_cost", global(Keyword.TURBMX))
                .put("turbined_violation_below_cost", global(Keyword.TURBMN))
                .put("generation_violation_below_cost", global(Keyword.GHMIN))
                .put("water_withdrawal_violation_cost", global(Keyword.DESVIO))
                .put("evaporation_violation_cost", evaporation)
                .put("storage_violation_below_cost", 1.02 * dearest / Stage.HM3_PER_M3S_HOUR)
                .put("filling_target_violation_cost", 1.04 * dearest / Stage.HM3_PER_M3S_HOUR)
                .put("inflow_nonnegativity_cost", 1.1 * dearest);
    }

    /** Just under deficit, so that no load is shed for a limit that the deck does not price. */
    private double unpriced() {
        return 0.999 * deficit;
    }

    private double global(Keyword keyword) {
        return cost(keyword, perMwh(keyword), 0);
    }

    private double cost(Keyword keyword, double pricePerMwh, int stage) {
        double mwPerUnit = switch (keyword) {
            case DESVIO -> productivities.largestAccumulated();
            case VAZMIN, VOLMIN, TURBMN, TURBMX -> productivities.mean(stage);
            case GHMIN, ELETRI, INTMIN -> 1;
        };
        return Math.max(LEAST, pricePerMwh * mwPerUnit);
    }
}
