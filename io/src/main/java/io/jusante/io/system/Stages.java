package io.jusante.io.system;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Stage;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The study's stages, for the readers that refer to them by id. There are none if their file could not be read. */
final class Stages {

    static final int UNKNOWN = -1;

    /** Stands for every stage, in a {@link #key}. */
    static final int ALL = Integer.MAX_VALUE;

    private final Horizon horizon;
    private final int[] ids;
    private final boolean sound;

    Stages(Optional<StudyCalendar> calendar) {
        this.sound = calendar.filter(StudyCalendar::isSound).isPresent();
        this.horizon = calendar.map(StudyCalendar::horizon).orElseGet(() -> new Horizon(List.of(), null));
        this.ids = this.horizon.stages().stream().mapToInt(Stage::id).toArray();
    }

    Horizon horizon() {
        return horizon;
    }

    boolean areKnown() {
        return ids.length > 0;
    }

    /** If not, only ids and block counts can be trusted, and a rule on anything else would report false faults. */
    boolean areSound() {
        return sound;
    }

    int count() {
        return ids.length;
    }

    Stage get(int position) {
        return horizon.stages().get(position);
    }

    int id(int position) {
        return ids[position];
    }

    int blockCount(int position) {
        return get(position).blockCount();
    }

    /** A different number for each entity and stage. They are dense, so that hash tables of them stay quick. */
    long key(int entity, int position) {
        return entity * (count() + 1L) + Math.min(position, count());
    }

    boolean isInCycle(int position) {
        Integer cycleStart = horizon.cycleStart();
        return sound && cycleStart != null && position >= cycleStart;
    }

    /** The position of a stage id. An unknown one is reported, and gives {@link #UNKNOWN}. */
    int resolve(int id, Supplier<Place> place, Findings findings) {
        int position = Math.max(UNKNOWN, Arrays.binarySearch(ids, id));
        if (position == UNKNOWN && areKnown()) {
            findings.error(
                    "unknown-stage",
                    place.get(),
                    "there is no study stage with id " + id,
                    "the ids in stages.json run from " + ids[0] + " to " + ids[ids.length - 1]);
        }
        return position;
    }

    /** Whether a stage has this block; if not, that is reported. */
    boolean hasBlock(int position, int block, Supplier<Place> place, Findings findings) {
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
    <T> List<T> each(IntFunction<T> atStage) {
        List<T> values = new ArrayList<>(count());
        for (int stage = 0; stage < count(); stage++) {
            T value = atStage.apply(stage);
            values.add(stage > 0 && value.equals(values.getLast()) ? values.getLast() : value);
        }
        return values;
    }

    /** The same value for each block of a stage. */
    <T> List<T> inAllBlocks(int position, T value) {
        return Collections.nCopies(blockCount(position), value);
    }

    /** Such as "stage 3" or "stage 3 and 11 more". */
    String describe(List<Integer> positions) {
        return "stage " + id(positions.getFirst())
                + (positions.size() > 1 ? " and " + (positions.size() - 1) + " more" : "");
    }
}
