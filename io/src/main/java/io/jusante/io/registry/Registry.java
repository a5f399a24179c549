package io.jusante.io.registry;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.Key.required;

import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** The entities of one kind, by ascending id. An entity's position here is its position in the study. */
public final class Registry {
    /** How an entry of another file names a hydro plant. */
    public static final Key<Integer> HYDRO_ID = required("hydro_id", INTEGER, "The plant.");

    /** The position of an id that the registry lacks. */
    public static final int UNKNOWN = -1;

    private static final int IDS_TO_SUGGEST = 10;

    public record Entry(int id, String name, Service service) {}

    private final EntityKind kind;
    private final List<Entry> entries;
    private final int[] ids;
    private final boolean complete;
    private final Findings findings;

    /** @param complete false if the file, or the id of some entry, could not be read */
    public Registry(EntityKind kind, List<Entry> entries, boolean complete, Findings findings) {
        this.kind = kind;
        this.entries =
                entries.stream().sorted(Comparator.comparingInt(Entry::id)).toList();
        this.ids = this.entries.stream().mapToInt(Entry::id).toArray();
        this.complete = complete;
        this.findings = findings;
    }

    /** When false, an error has been reported, and an id that is not here may well be meant to exist. */
    public boolean isComplete() {
        return complete;
    }

    public int size() {
        return ids.length;
    }

    public int id(int position) {
        return ids[position];
    }

    public String name(int position) {
        return entries.get(position).name();
    }

    public boolean inService(int position, int stageId) {
        return entries.get(position).service().covers(stageId);
    }

    /** Such as "hydro 12 (Serra Alta)". */
    public String describe(int position) {
        return kind.describe(id(position), name(position));
    }

    /** The position of the entity that a required id names, or {@link #UNKNOWN} after an error. */
    public int resolve(JsonValue id) {
        return id.required()
                .optional(INTEGER)
                .map(value -> resolve(value, id::place))
                .orElse(UNKNOWN);
    }

    /** The same for the entity that an entry is about. Findings then call the entry by the prefix and that entity. */
    public int resolveOwner(JsonValue entry, Key<Integer> id, String prefix) {
        int position = resolve(entry.get(id));
        if (position != UNKNOWN) {
            entry.named(prefix + describe(position));
        }
        return position;
    }

    public int resolve(Row row, String column) {
        return resolve(row.integer(column), row::place);
    }

    /** An unknown id is reported, unless a fault of the registry itself may be the cause. */
    public int resolve(int id, Supplier<Place> place) {
        int position = Math.max(UNKNOWN, Arrays.binarySearch(ids, id));
        if (position == UNKNOWN && complete) {
            findings.error("unknown-id", place.get(), "there is no " + kind.noun() + " with id " + id, remedy());
        }
        return position;
    }

    private String remedy() {
        String known = ids.length > 0 && ids.length <= IDS_TO_SUGGEST ? ", which has ids " + Arrays.toString(ids) : "";
        return "correct the id, or add the " + kind.noun() + " to " + kind.file() + known;
    }
}
