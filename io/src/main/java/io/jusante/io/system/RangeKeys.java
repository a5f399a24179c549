package io.jusante.io.system;

import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Range;
import io.jusante.io.files.Column;
import io.jusante.io.files.JsonType;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.findings.Wording;
import java.util.List;

/** The names of the two ends of a range, as keys of a registry or columns of a bounds file. */
public record RangeKeys(Key<Double> minKey, Key<Double> maxKey) {

    public static final String RULE = "minimum-above-maximum";

    public static final String NO_LIMIT_RULE = "unlimited-value";

    public static RangeKeys of(String stem, JsonType<Double> type) {
        return new RangeKeys(required("min_" + stem, type, "The least."), required("max_" + stem, type, "The most."));
    }

    public String min() {
        return minKey.name();
    }

    public String max() {
        return maxKey.name();
    }

    /** An object that holds just the two ends. */
    public JsonType<Range> type() {
        return object(minKey, maxKey).readBy(this::read);
    }

    public List<Column> columns() {
        return List.of(minKey.column(), maxKey.column());
    }

    /** A faulty range has NaN ends, so that nothing compared with it adds another finding. */
    public Range read(JsonValue object) {
        double highest = object.read(maxKey);
        double lowest = object.read(minKey);
        if (lowest > highest) {
            object.error(
                    RULE, min() + " " + Wording.number(lowest) + " is above " + max() + " " + Wording.number(highest));
            return Range.exactly(Double.NaN);
        }
        if (lowest > 0 && Range.isUnlimited(lowest)) {
            object.error(NO_LIMIT_RULE, unreachable(lowest));
            return Range.exactly(Double.NaN);
        }
        return new Range(lowest, highest);
    }

    public String unreachable(double lowest) {
        return min() + " is " + Wording.number(lowest) + ", but only a maximum may stand for no limit";
    }
}
