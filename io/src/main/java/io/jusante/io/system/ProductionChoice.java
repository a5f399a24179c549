package io.jusante.io.system;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.KeyRules;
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

    static final String PRODUCTIVITY = "productivity_mw_per_m3s";
    static final String FPHA_CONFIG = "fpha_config";

    static ProductionChoice plain(ProductionModel model, JsonValue json) {
        return new ProductionChoice(model, null, null, json);
    }

    static ProductionChoice read(JsonValue json, Dialect dialect) {
        ProductionModel model = json.get("model").choice(ProductionModel.class);
        JsonValue productivity = KeyRules.renamed(json, "productivity_override", PRODUCTIVITY, dialect);
        // Only the later spelling allows 0, which stands for an outage.
        Limit limit = productivity.key().equals(PRODUCTIVITY) ? Limit.NON_NEGATIVE : Limit.POSITIVE;
        Double mwPerM3s = productivity.map(value -> value.number(limit)).orElse(null);
        if (mwPerM3s != null && model == ProductionModel.FPHA) {
            productivity.error("productivity-with-fpha", "cannot be given with the model fpha", "remove it");
        }
        JsonValue referenceVolume = json.get("reference_volume");
        if (!dialect.isCurrent()) {
            KeyRules.noEffect(referenceVolume, "no production model of Jusante reads it");
        }
        JsonValue config = json.get(FPHA_CONFIG);
        if (model != ProductionModel.FPHA) {
            if (json.get("model").isSound()) {
                KeyRules.noEffect(config, "the model is not fpha");
            }
            return new ProductionChoice(model, mwPerM3s, null, json);
        }
        return new ProductionChoice(model, null, fit(config, dialect), json);
    }

    private static @Nullable FitRequest fit(JsonValue config, Dialect dialect) {
        FitRequest request = FitRequest.read(config);
        JsonValue source = config.get("source");
        if (!config.isPresent() || !source.choice("precomputed", "computed").equals("computed")) {
            return null;
        }
        if (dialect.isCurrent()) {
            KeyRules.refuse(
                    source,
                    "computed FPHA planes in the current format, which fits a convex hull",
                    "export the planes from Cobre to system/fpha_hyperplanes.parquet and use the source precomputed");
        }
        return request;
    }
}
