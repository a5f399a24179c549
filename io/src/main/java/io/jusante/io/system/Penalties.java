package io.jusante.io.system;

import io.jusante.engine.model.Bus.DeficitTier;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.KeyRules;
import java.util.ArrayList;
import java.util.List;

/** The global prices of {@code penalties.json}. */
record Penalties(
        List<DeficitTier> deficitTiers, double excess, double exchange, double curtailment, HydroPrices hydro) {

    static final String FILE = "penalties.json";

    static Penalties read(CaseFiles files, Dialect dialect) {
        JsonValue root = files.requiredJson(FILE);
        KeyRules.classicOnly(root.get("version"), dialect, "remove it");
        return new Penalties(
                deficitTiers(root.get("bus").get("deficit_segments")),
                root.get("bus").get("excess_cost").number(Limit.POSITIVE),
                root.get("line").get("exchange_cost").number(Limit.POSITIVE),
                root.get("non_controllable_source").get("curtailment_cost").number(Limit.POSITIVE),
                HydroPrices.global(root.get("hydro"), dialect));
    }

    static List<DeficitTier> deficitTiers(JsonValue list) {
        List<JsonValue> items = list.items();
        if (items.isEmpty()) {
            list.error("no-deficit-tier", "is empty", "give at least one tier, the last with a null depth_mw");
        }
        List<DeficitTier> tiers = new ArrayList<>();
        for (JsonValue item : items) {
            double cost = item.get("cost").number(Limit.POSITIVE);
            if (!tiers.isEmpty() && cost <= tiers.getLast().costPerMwh()) {
                item.get("cost")
                        .error(
                                "deficit-costs-not-rising",
                                "is %s, but must be above the %s of the tier before"
                                        .formatted(
                                                Wording.number(cost),
                                                Wording.number(tiers.getLast().costPerMwh())),
                                "list the tiers from the cheapest to the dearest");
            }
            tiers.add(new DeficitTier(depth(item.get("depth_mw"), tiers.size() == items.size() - 1), cost));
        }
        return tiers;
    }

    private static double depth(JsonValue depth, boolean last) {
        if (last && depth.isPresent()) {
            depth.error("deficit-depth", "must be null on the last tier, so that any load can go unserved");
        } else if (!last && !depth.isPresent()) {
            depth.error("deficit-depth", "may be null only on the last tier", "give the tier's width in MW");
        }
        return depth.numberOr(Double.POSITIVE_INFINITY, Limit.POSITIVE);
    }
}
