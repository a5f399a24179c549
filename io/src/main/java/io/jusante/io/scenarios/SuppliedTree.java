package io.jusante.io.scenarios;

import io.jusante.engine.model.Noise;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.io.calendar.CalendarLimits;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.Config;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.Column;
import io.jusante.io.files.Limit;
import io.jusante.io.files.Row;
import io.jusante.io.files.Table;
import io.jusante.io.findings.Place;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The opening tree of noise_openings, which replaces a generated one. */
final class SuppliedTree {
    static final String NAME = "noise_openings";
    static final String OPENING = "opening_index";
    static final String ENTITY = "entity_index";
    static final String VALUE = "value";

    private static final String FILE = "scenarios/" + NAME;
    private static final String SETTING = "training.scenario_source.openings.source";

    private final ScenarioCase study;
    private final NoiseLayout layout;
    private final NoiseOrder order;

    private SuppliedTree(ScenarioCase study, NoiseLayout layout) {
        this.study = study;
        this.layout = layout;
        order = NoiseOrder.of(study.registries(), layout);
    }

    /** Whether the case takes its tree from the file. */
    static boolean isWanted(ScenarioCase study) {
        return study.settings().openingsFromFile()
                || (!study.dialect().isCurrent() && study.files().hasTable(FILE));
    }

    /** By stage. Empty if the case supplies none, or after errors. */
    static Optional<List<List<Noise>>> read(ScenarioCase study, Profiles profiles) {
        CaseFiles files = study.files();
        if (!isWanted(study)) {
            if (files.hasTable(FILE)) {
                Place place = study.tableFile(NAME);
                String remedy = "to use it, set " + SETTING + " to \"file\" in config.json";
                files.findings()
                        .warning("unused-file", place, "is not used, because the openings are generated", remedy);
            }
            return Optional.empty();
        }
        if (study.calendar().hasNodes()) {
            refuseBesideNodes(study);
            return Optional.empty();
        }
        Table table = files.table(
                FILE,
                Column.integer(Stages.ID),
                Column.integer(OPENING, Limit.between(0, CalendarLimits.OPENINGS_PER_STAGE - 1)),
                Column.integer(ENTITY, Limit.NON_NEGATIVE),
                Column.number(VALUE));
        if (!table.exists()) {
            String message = "is missing, but " + SETTING + " is \"file\"";
            table.error("missing-file", message, "add the file, or use \"generated\"");
        }
        boolean nothingRandom = table.isEmpty() && profiles.layout().dimension() == 0;
        if (!table.exists() || !table.isSound() || !profiles.isSound() || nothingRandom) {
            return Optional.empty();
        }
        return new SuppliedTree(study, profiles.layout()).gather(table);
    }

    private static void refuseBesideNodes(ScenarioCase study) {
        boolean asked = study.settings().openingsFromFile();
        study.findings()
                .error(
                        "openings-file-with-nodes",
                        asked ? Config.placeOf(SETTING) : study.tableFile(NAME),
                        (asked ? "is \"file\"" : "supplies openings")
                                + ", but those of nodes are generated or external scenarios",
                        "remove it, and list the values as external scenarios");
    }

    private Optional<List<List<Noise>>> gather(Table table) {
        int errorsBefore = study.findings().errorCount();
        ValueGrid grid = new ValueGrid(study, table, OPENING);
        boolean byPosition = namesStagesByPosition(table);
        for (Row row : table) {
            int stage = byPosition ? row.integer(Stages.ID) : study.stages().resolve(row);
            if (row.integer(ENTITY) >= order.size()) {
                row.error("unknown-entity-index", "entity_index must be below " + order.size() + ": " + makeUp());
            } else if (stage != Stages.UNKNOWN) {
                grid.add(stage, row.integer(ENTITY), row);
            }
        }
        int[] all = IntStream.range(0, order.size()).toArray();
        Optional<double[][][]> values = grid.complete(VALUE, order.size(), all, this::describe, true);
        values.filter(_ -> study.dialect().isCurrent()).ifPresent(grids -> checkCounts(grids, table));
        if (study.findings().errorCount() > errorsBefore) {
            return Optional.empty();
        }
        return values.map(grids -> Arrays.stream(grids)
                .map(stage -> Arrays.stream(stage)
                        .map(opening -> order.toNoise(opening, layout))
                        .toList())
                .toList());
    }

    /** Cobre counts this file's stages from 0 whatever their ids are. */
    private boolean namesStagesByPosition(Table table) {
        Set<Integer> named = table.rows().map(row -> row.integer(Stages.ID)).collect(Collectors.toSet());
        int stages = study.stages().count();
        return named.size() == stages && named.stream().allMatch(id -> id >= 0 && id < stages);
    }

    private void checkCounts(double[][][] grids, Table table) {
        for (int stage = 0; stage < grids.length; stage++) {
            int asked = study.calendar().openings().get(stage).count();
            if (grids[stage].length != asked) {
                study.findings()
                        .error(
                                "opening-count",
                                table.place().at("stage " + study.stages().id(stage)),
                                "has " + grids[stage].length + " openings, but num_openings is " + asked + " in "
                                        + StudyCalendar.FILE,
                                "make the two agree");
            }
        }
    }

    private String makeUp() {
        return "the noise has " + layout.hydros() + " hydros, then " + layout.noisyBuses().length
                + " buses whose std_mw is above 0, then " + layout.noisySources().length + " sources with statistics";
    }

    private String describe(int index) {
        NoiseOrder.Slot slot = order.slots().get(index);
        return "entity_index " + index + ", " + study.registry(slot.kind()).describe(slot.position());
    }
}
