package io.jusante.io.calendar;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.Key.required;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.Row;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The study's stages, for the readers that refer to them by id. There are none if their file could not be read. */
public final class Stages {

    /** The position of an id that is not a study stage's. */
    public static final int UNKNOWN = -1;

    /** The key or column by which other files name a stage. */
    public static final String ID = "stage_id";

    public static final Key<Integer> KEY = required(ID, INTEGER, "The stage.");

    /** Stands for every stage, in a {@link #key}. */
    public static final int ALL = Integer.MAX_VALUE;

    private final Horizon horizon;
    private final Seasons seasons;
    private final int[] ids;
    private final boolean sound;
    private final Findings findings;

    public Stages(Horizon horizon, boolean sound, Findings findings) {
        this(horizon, Seasons.NONE, sound, findings);
    }

    Stages(Horizon horizon, Seasons seasons, boolean sound, Findings findings) {
        this.horizon = horizon;
        this.seasons = seasons;
        this.ids = horizon.stages().stream().mapToInt(Stage::id).toArray();
        this.sound = sound;
        this.findings = findings;
    }

    public static Stages none(Findings findings) {
        return new Stages(new Horizon(List.of(), null), false, findings);
    }

    /** By ascending id. */
    public List<Stage> all() {
        return horizon.stages();
    }

    public Horizon horizon() {
        return horizon;
    }

    public Seasons seasons() {
        return seasons;
    }

    public boolean areKnown() {
        return ids.length > 0;
    }

    /** If not, only ids and block counts can be trusted, and a rule on anything else would report false faults. */
    public boolean areSound() {
        return sound;
    }

    public int count() {
        return ids.length;
    }

    public Stage get(int position) {
        return horizon.stages().get(position);
    }

    public int id(int position) {
        return ids[position];
    }

    public int blockCount(int position) {
        return get(position).blockCount();
    }

    /** A different number for each entity and stage. They are dense, so that hash tables of them stay quick. */
    public long key(int entity, int position) {
        return entity * (count() + 1L) + Math.min(position, count());
    }

    public boolean isInCycle(int position) {
        Integer cycleStart = horizon.cycleStart();
        return sound && cycleStart != null && position >= cycleStart;
    }

    /** The position of an id, or {@link #UNKNOWN}. */
    public int position(int id) {
        return Math.max(UNKNOWN, Arrays.binarySearch(ids, id));
    }

    /** The position of the stage that a required id names, or {@link #UNKNOWN} after an error. */
    public int resolve(JsonValue id) {
        return id.required()
                .optional(INTEGER)
                .map(value -> resolve(value, id::place))
                .orElse(UNKNOWN);
    }

    /** The same for a row's {@code stage_id}. */
    public int resolve(Row row) {
        return resolve(row.integer(ID), row::place);
    }

    /** Whether a stage has this block; if not, that is reported. */
    public boolean hasBlock(int position, int block, Supplier<Place> place) {
        if (block >= 0 && block < blockCount(position)) {
            return true;
        }
        findings.error(
                "unknown-block",
                place.get(),
                "stage " + id(position) + " has no block " + block,
                "its block ids run from 0 to " + (blockCount(position) - 1));
        return false;
    }

    /** One value per stage. Equal neighbours share one object, since most stages repeat the one before. */
    public <T> List<T> each(IntFunction<T> atStage) {
        List<T> values = new ArrayList<>(count());
        for (int stage = 0; stage < count(); stage++) {
            T value = atStage.apply(stage);
            values.add(stage > 0 && value.equals(values.getLast()) ? values.getLast() : value);
        }
        return values;
    }

    /** The same value for each block of a stage. */
    public <T> List<T> inAllBlocks(int position, T value) {
        return Collections.nCopies(blockCount(position), value);
    }

    /** Such as "stage 3" or "stage 3 and 11 more". */
    public String describe(List<Integer> positions) {
        return "stage " + id(positions.getFirst())
                + (positions.size() > 1 ? " and " + (positions.size() - 1) + " more" : "");
    }

    private int resolve(int id, Supplier<Place> place) {
        int position = position(id);
        if (position == UNKNOWN && areKnown()) {
            findings.error(
                    "unknown-stage",
                    place.get(),
                    "there is no study stage with id " + id,
                    "the ids in stages.json run from " + ids[0] + " to " + ids[ids.length - 1]);
        }
        return position;
    }
}
