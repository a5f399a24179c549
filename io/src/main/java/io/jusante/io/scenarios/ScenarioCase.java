package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.engine.stochastic.seasons.Timeline;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.Registries;
import io.jusante.io.registry.Registry;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;

/** What every reader of random data needs of the rest of the case. */
record ScenarioCase(
        CaseFiles files, Dialect dialect, StudyCalendar calendar, Registries registries, ScenarioSettings settings) {

    Findings findings() {
        return files.findings();
    }

    boolean isMultiplicative() {
        return settings.estimation().multiplicative();
    }

    /** The settings, in which a class that the nodes decide is in sample. */
    ScenarioSettings sources() {
        return settings.along(calendar.nodes());
    }

    /** Whether each node names a scenario of this class, at the stages that have any. */
    boolean followsNodes(NoiseClass kind) {
        return calendar.hasNodes() && settings.training().scheme(kind) == ScenarioSource.Scheme.EXTERNAL;
    }

    /** Whether a class has the means and deviations of its external scenarios, and not those of its statistics. */
    boolean takesMomentsFromScenarios(NoiseClass kind) {
        return (calendar.hasNodes() || dialect.isCurrent())
                && settings.training().scheme(kind) == ScenarioSource.Scheme.EXTERNAL;
    }

    Timeline timeline() {
        return calendar.timeline();
    }

    Stages stages() {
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
        return stages().areSound()
                && Stream.of(NoiseClass.values())
                        .allMatch(kind -> registry(kind).isComplete());
    }

    /** The position of the entity that a row names, or {@link Registry#UNKNOWN} after reporting it. */
    int entity(NoiseClass kind, Row row) {
        return registry(kind).resolve(row, Spelling.of(kind).idColumn());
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
            int id = row.integer(Stages.ID);
            if (stages().position(id) == Stages.UNKNOWN && !alsoUsed.test(id)) {
                strangers.add(id);
            } else if (entity != Registry.UNKNOWN) {
                reader.accept(row, entity);
            }
        }
        if (!strangers.isEmpty()) {
            table.warning(
                    "rows-outside-study",
                    "the rows of " + Wording.listed("stage", strangers)
                            + " are not used, as they lie outside the study",
                    null);
        }
    }

    /** A pre-study stage that a lag can reach need not be declared. */
    boolean isPreStudy(int id) {
        return id < 0
                && (id >= -ScenarioLimits.LAGS || timeline().preStudyStage(id).isPresent());
    }

    /** Whether a lag may stand for a stage: a pre-study one, or one that was cut from the front of the horizon. */
    boolean mayCarryLag(int id) {
        int first = stages().id(0);
        boolean cutOff = id >= Math.max(0, first - ScenarioLimits.LAGS) && id < first;
        return isPreStudy(id) || (cutOff && !timeline().splitsPeriods());
    }

    static void reportRepeat(Row row) {
        row.error("repeated-row", "an earlier row has the same keys", "keep one of the two");
    }
}
