package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.MW_PER_M3S;
import static io.jusante.io.files.JsonTypes.POSITIVE;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Range;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.options.Dialect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a plant produces at some stages.
 *
 * @param fit null unless the model is FPHA with computed planes
 * @param json where the choice is made
 */
record ProductionChoice(
        ProductionModel model,
        @Nullable Double mwPerM3s,
        @Nullable FitRequest fit,
        JsonValue json) {

    static final Key<ProductionModel> MODEL =
            required("model", oneOf(ProductionModel.class), "How water becomes power.");
    static final Key<Double> PRODUCTIVITY =
            optional("productivity_mw_per_m3s", MW_PER_M3S, "Replaces the plant's; 0 stands for an outage.");
    private static final Key<Double> OVERRIDE = optional(
                    "productivity_override", POSITIVE.in(MW_PER_M3S.unit()), "Replaces the plant's.")
            .only(Dialect.CLASSIC);
    private static final String PRECOMPUTED = "precomputed";
    private static final String COMPUTED = "computed";
    private static final String HULL = "convex_hull";
    private static final Key<String> SOURCE = required(
            "source",
            oneOf(PRECOMPUTED, COMPUTED, HULL),
            "precomputed reads fpha_hyperplanes; computed is the format's own fit.");
    static final Key<?> FPHA_CONFIG =
            optional("fpha_config", object(FitRequest.KEYS, SOURCE), "Where the planes come from.");

    static final List<Key<?>> KEYS = List.of(MODEL, PRODUCTIVITY, OVERRIDE, FPHA_CONFIG, ReferenceVolume.KEY);

    static ProductionChoice plain(ProductionModel model, JsonValue json) {
        return new ProductionChoice(model, null, null, json);
    }

    /** @param computesHull whether the source computed means a convex hull */
    static ProductionChoice read(JsonValue json, boolean computesHull) {
        ProductionModel model = json.read(MODEL);
        JsonValue productivity = KeyRules.renamed(json.get(OVERRIDE), json.get(PRODUCTIVITY));
        Key<Double> spelling = json.get(OVERRIDE).isPresent() ? OVERRIDE : PRODUCTIVITY;
        Double mwPerM3s = productivity.map(spelling::valueOf).orElse(null);
        if (mwPerM3s != null && model == ProductionModel.FPHA) {
            productivity.error("productivity-with-fpha", "cannot be given with the model fpha", "remove it");
        }
        json.check(ReferenceVolume.KEY);
        JsonValue config = json.get(FPHA_CONFIG);
        if (model != ProductionModel.FPHA) {
            if (json.get(MODEL).isSound()) {
                KeyRules.noEffect(config, "the model is not fpha");
            }
            return new ProductionChoice(model, mwPerM3s, null, json);
        }
        return new ProductionChoice(model, null, fit(config, computesHull), json);
    }

    /** It is read on use, since a case that never uses it may hold anything there. */
    double referenceVolumeHm3(Range storageHm3) {
        return json.isObject()
                ? ReferenceVolume.read(json.get(ReferenceVolume.KEY), storageHm3)
                : ReferenceVolume.DEFAULT.hm3(storageHm3);
    }

    void reportUnusedReferenceVolume() {
        if (json.isObject()) {
            KeyRules.noEffect(
                    json.get(ReferenceVolume.KEY),
                    "no tailrace curve of a plant upstream and no computed parameter reads it");
        }
    }

    private static @Nullable FitRequest fit(JsonValue config, boolean computesHull) {
        String source = config.isPresent() ? config.read(SOURCE) : PRECOMPUTED;
        FitRequest request = FitRequest.read(config, computesHull || source.equals(HULL));
        if (source.equals(COMPUTED) || source.equals(HULL)) {
            if (!request.hull()) {
                FitRequest.reportUnusedByTangents(config);
            }
            return request;
        }
        if (config.isSound()) {
            FitRequest.KEYS.forEach(key -> KeyRules.noEffect(config.get(key), "the planes are precomputed"));
        }
        return null;
    }
}
