package io.jusante.io.scenarios;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.Registries;
import io.jusante.io.registry.Registry;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What every reader of random data needs of the rest of the case. */
record ScenarioCase(
        CaseFiles files, Dialect dialect, StudyCalendar calendar, Registries registries, ScenarioSettings settings) {

    static final String STAGE_ID = "stage_id";

    Findings findings() {
        return files.findings();
    }

    Timeline timeline() {
        return calendar.timeline();
    }

    List<Stage> stages() {
        return calendar.stages();
    }

    Registry hydros() {
        return registries.hydros();
    }

    Registry registry(NoiseClass kind) {
        return registries.of(Spelling.of(kind).entities());
    }

    /** The file of a table in scenarios/, in the form that the case has it. */
    Place tableFile(String name) {
        return files.placeOfTable("scenarios/" + name);
    }

    /** Whether the stages and registries were read in full, so that a model can be built on them. */
    boolean isSound() {
        return calendar.isSound()
                && Stream.of(NoiseClass.values())
                        .allMatch(kind -> registry(kind).isComplete());
    }

    /** The position of the entity that a row names, or {@link Registry#UNKNOWN} after reporting it. */
    int entity(NoiseClass kind, Row row) {
        int id = row.integer(Spelling.of(kind).idColumn());
        int position = registry(kind).position(id);
        return position == Registry.UNKNOWN ? registry(kind).resolve(id, row.place(), findings()) : position;
    }

    /** The position of the entity whose id this is, or {@link Registry#UNKNOWN} after reporting it. */
    int entity(NoiseClass kind, JsonValue id) {
        OptionalInt value = id.required().optionalInteger();
        return value.isEmpty() ? Registry.UNKNOWN : registry(kind).resolve(value.getAsInt(), id.place(), findings());
    }

    /** The position of the study stage whose id this is, or {@link StudyCalendar#UNKNOWN} after reporting it. */
    int studyStage(JsonValue id) {
        OptionalInt value = id.required().optionalInteger();
        return value.isEmpty() ? StudyCalendar.UNKNOWN : studyStage(value.getAsInt(), id::place);
    }

    int studyStage(int id, Supplier<Place> place) {
        int position = calendar.position(id);
        if (position == StudyCalendar.UNKNOWN) {
            findings()
                    .error(
                            "unknown-stage",
                            place.get(),
                            "there is no study stage with id " + id,
                            "correct the id: the stages run from "
                                    + stages().getFirst().id() + " to "
                                    + stages().getLast().id());
        }
        return position;
    }

    /**
     * Hands over the rows of a table whose entity and stage exist. Those of other stages, which a shortened horizon
     * leaves behind, earn one warning.
     *
     * @param alsoUsed the ids of other stages whose rows count
     */
    void forEachRow(Table table, NoiseClass kind, IntPredicate alsoUsed, ObjIntConsumer<Row> reader) {
        Set<Integer> strangers = new TreeSet<>();
        for (Row row : table) {
            int entity = entity(kind, row);
            int id = row.integer(STAGE_ID);
            if (calendar.position(id) == StudyCalendar.UNKNOWN && !alsoUsed.test(id)) {
                strangers.add(id);
            } else if (entity != Registry.UNKNOWN) {
                reader.accept(row, entity);
            }
        }
        if (!strangers.isEmpty()) {
            findings()
                    .warning(
                            "rows-outside-study",
                            table.place(),
                            "the rows of " + Wording.listed("stage", strangers)
                                    + " are not used, as they lie outside the study");
        }
    }

    /** A pre-study stage that a lag can reach need not be declared. */
    boolean isPreStudy(int id) {
        return id < 0
                && (id >= -ScenarioLimits.LAGS || timeline().preStudyStage(id).isPresent());
    }

    /** Whether a lag may stand for a stage: a pre-study one, or one that was cut from the front of the horizon. */
    boolean mayCarryLag(int id) {
        int first = stages().getFirst().id();
        boolean cutOff = id >= Math.max(0, first - ScenarioLimits.LAGS) && id < first;
        return isPreStudy(id) || (cutOff && !timeline().splitsPeriods());
    }

    static void reportRepeat(Row row) {
        row.error("repeated-row", "an earlier row has the same keys", "keep one of the two");
    }
}
