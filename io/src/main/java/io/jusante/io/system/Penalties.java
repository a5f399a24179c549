package io.jusante.io.system;

import io.jusante.engine.model.Bus.DeficitTier;
import io.jusante.engine.model.Range;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.KeyRules;
import java.util.ArrayList;
import java.util.Comparator;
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

    /** From the cheapest to the dearest, however they are listed. */
    static List<DeficitTier> deficitTiers(JsonValue list) {
        List<JsonValue> items = new ArrayList<>(list.items());
        if (items.isEmpty()) {
            list.error("empty-list", "is empty", "give at least one tier, the dearest with a null depth_mw");
        }
        items.sort(Comparator.comparingDouble(item -> tier(item).costPerMwh()));
        List<DeficitTier> tiers = items.stream().map(Penalties::tier).toList();
        for (int i = 1; i < tiers.size() && list.isSound(); i++) {
            double cost = tiers.get(i).costPerMwh();
            if (cost == tiers.get(i - 1).costPerMwh()) {
                items.get(i)
                        .error(
                                "repeated-deficit-cost",
                                "another tier costs " + Wording.number(cost) + " too",
                                "merge the two");
            }
        }
        for (int i = 0; i < items.size() && list.isSound(); i++) {
            checkDepth(items.get(i).get("depth_mw"), i == items.size() - 1);
        }
        return tiers;
    }

    private static DeficitTier tier(JsonValue item) {
        return new DeficitTier(
                item.get("depth_mw").numberOr(Double.POSITIVE_INFINITY, Limit.POSITIVE),
                item.get("cost").number(Limit.POSITIVE));
    }

    private static void checkDepth(JsonValue depth, boolean dearest) {
        if (dearest && !Range.isUnlimited(depth.numberOr(Double.POSITIVE_INFINITY))) {
            depth.error("deficit-depth", "must be null on the dearest tier, so that any load can go unserved");
        } else if (!dearest && !depth.isPresent()) {
            depth.error("deficit-depth", "may be null only on the dearest tier", "costs must rise from tier to tier");
        }
    }
}
