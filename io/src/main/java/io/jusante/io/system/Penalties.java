package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Bus.DeficitTier;
import io.jusante.engine.model.Range;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The global prices of {@code penalties.json}. */
public record Penalties(
        List<DeficitTier> deficitTiers, double excess, double exchange, double curtailment, HydroPrices hydro) {

    private static final JsonType<Double> PRICE = POSITIVE.in("$/MWh");
    private static final Key<Double> DEPTH = optional(
            "depth_mw", POSITIVE.in("MW"), Double.POSITIVE_INFINITY, "The tier's width; null on the last tier.");
    private static final Key<Double> COST = required("cost", PRICE, "It rises from tier to tier.");
    public static final JsonType<?> DEFICIT_TIERS = entries(DEPTH, COST);

    private static final Key<?> DEFICIT =
            required("deficit_segments", DEFICIT_TIERS, "The price of unserved load, by tier.");
    private static final Key<Double> EXCESS = required("excess_cost", PRICE, "Of generation above the load.");
    private static final Key<Double> EXCHANGE = required("exchange_cost", PRICE, "Of flow either way.");
    private static final Key<Double> CURTAILMENT = required("curtailment_cost", PRICE, "Of power that goes unused.");
    private static final Key<?> BUS = required("bus", object(DEFICIT, EXCESS), "Defaults for buses.");
    private static final Key<?> LINE = required("line", object(EXCHANGE), "Defaults for lines.");
    private static final Key<?> SOURCE =
            required("non_controllable_source", object(CURTAILMENT), "Defaults for wind and solar.");
    private static final Key<?> VERSION = ignored("version").classicOnly("remove it");
    public static final JsonFile FILE = JsonFile.of("penalties.json", BUS, LINE, HydroPrices.GLOBAL, SOURCE, VERSION)
            .required();

    public static Penalties read(CaseFiles files) {
        JsonValue root = files.json(FILE);
        root.check(VERSION);
        return new Penalties(
                deficitTiers(root.get(BUS).get(DEFICIT)),
                root.get(BUS).read(EXCESS),
                root.get(LINE).read(EXCHANGE),
                root.get(SOURCE).read(CURTAILMENT),
                HydroPrices.global(root.get(HydroPrices.GLOBAL)));
    }

    /** From the cheapest to the dearest, however they are listed. */
    public static List<DeficitTier> deficitTiers(JsonValue list) {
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
            checkDepth(items.get(i).get(DEPTH), i == items.size() - 1);
        }
        return tiers;
    }

    private static DeficitTier tier(JsonValue item) {
        return new DeficitTier(item.read(DEPTH), item.read(COST));
    }

    private static void checkDepth(JsonValue depth, boolean dearest) {
        if (dearest && !Range.isUnlimited(DEPTH.valueOf(depth))) {
            depth.error("deficit-depth", "must be null on the dearest tier, so that any load can go unserved");
        } else if (!dearest && !depth.isPresent()) {
            depth.error("deficit-depth", "may be null only on the dearest tier", "costs must rise from tier to tier");
        }
    }
}
