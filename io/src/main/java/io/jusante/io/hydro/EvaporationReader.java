package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.number;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Evaporation;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.production.Geometry;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Limit;
import io.jusante.io.files.MissingCodes;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Place;
import io.jusante.io.production.Geometries;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Turns a plant's monthly evaporation depths into a flow at each stage. */
final class EvaporationReader {

    private static final int MONTHS = 12;
    private static final Evaporation NONE = new Evaporation(0, 0);

    private static final Key<?> DEPTHS =
            optional("coefficients_mm", list(NUMBER.in("mm")).ofLength(MONTHS), "By month, from January.");
    private static final Key<?> VOLUMES = optional(
            "reference_volumes_hm3",
            list(NUMBER.in("hm3")).ofLength(MONTHS),
            "Where the area is linearised, by month.");
    static final Key<?> EVAPORATION =
            optional("evaporation", object(DEPTHS, VOLUMES), "Needs the plant's rows in hydro_geometry.");

    private final SystemFiles system;
    private final Stages stages;
    private final Geometries geometries;
    private final Set<Integer> reportedStages = new HashSet<>();

    private record Lake(Geometry geometry, double[] depthsMm, double[] referencesHm3) {
        /** The flow that takes a month's depth within some hours. */
        Evaporation loses(Month month, double hours) {
            return geometry.evaporation(depthsMm[month.getValue() - 1], hours, referencesHm3[month.getValue() - 1]);
        }
    }

    EvaporationReader(SystemFiles system, Geometries geometries) {
        this.system = system;
        this.stages = system.stages();
        this.geometries = geometries;
    }

    /** Stages without evaporation have no entry. */
    Map<Integer, Evaporation> byStage(Plant plant) {
        JsonValue json = plant.entry().get(EVAPORATION);
        JsonValue depths = json.get(DEPTHS);
        JsonValue volumes = json.get(VOLUMES);
        if (!depths.isPresent()) {
            KeyRules.noEffect(volumes, "the plant has no coefficients_mm");
            return Map.of();
        }
        double[] depthsMm = monthly(depths, Limit.ANY);
        MissingCodes.report(depths.items());
        double[] referencesHm3 = referenceVolumes(plant, volumes);
        Geometry geometry = geometries.of(plant);
        if (geometry == null && geometries.isSound(plant)) {
            reportNoGeometry(json);
        }
        if (geometry == null || !json.isSound() || !stages.areSound()) {
            return Map.of();
        }
        Lake lake = new Lake(geometry, depthsMm, referencesHm3);
        Map<Integer, Evaporation> byStage = new HashMap<>();
        for (int stage = 0; stage < stages.count(); stage++) {
            if (plant.status(stages.id(stage)) != HydroStage.Status.ABSENT) {
                Evaporation line = atStage(lake, plant, stages.get(stage));
                byStage.put(stage, inBlocks(stages.get(stage), line));
            }
        }
        return byStage;
    }

    private static double[] monthly(JsonValue list, Limit limit) {
        double[] values = list.numbers(number(limit));
        if (values.length != MONTHS) {
            list.error("not-twelve-months", "has " + values.length + " values, but must have 12, January first");
        }
        return values;
    }

    private static double[] referenceVolumes(Plant plant, JsonValue list) {
        if (list.isPresent()) {
            Range storage = plant.storageHm3();
            boolean known = storage.min() <= storage.max();
            return monthly(list, known ? Limit.between(storage.min(), storage.max()) : Limit.ANY);
        }
        plant.requireLimited(plant.storageHm3(), "max_storage_hm3", "evaporation without reference_volumes_hm3");
        double[] midpoints = new double[MONTHS];
        Arrays.fill(midpoints, plant.midStorageHm3());
        return midpoints;
    }

    private void reportNoGeometry(JsonValue json) {
        String remedy = "add the plant's rows to " + geometries.file();
        if (system.dialect().isCurrent()) {
            json.warning("missing-geometry", "is off, because the reservoir's area is not known", remedy);
        } else {
            json.error("missing-geometry", "needs the reservoir's area", remedy);
        }
    }

    private Evaporation atStage(Lake lake, Plant plant, Stage stage) {
        Optional<Evaporation> cobres = asInCobre(lake, stage);
        if (system.cobreCompat()) {
            if (cobres.isEmpty()) {
                reportNoMonth(plant, stage);
            }
            return cobres.orElse(NONE);
        }
        Optional<Month> month =
                system.dialect().isCurrent() ? Optional.empty() : StageMonths.standsFor(stage, stages.seasons());
        month.ifPresent(whole -> warnIfElsewhere(stage, whole));
        Evaporation line = month.map(whole -> lake.loses(whole, stage.hours())).orElseGet(() -> byDays(lake, stage));
        if (cobres.isPresent() && !cobres.get().equals(line)) {
            system.findings().corrected(Correction.EVAPORATION_BY_DAYS);
        }
        return line;
    }

    /** One month serves the whole stage, however long that is. */
    private Optional<Evaporation> asInCobre(Lake lake, Stage stage) {
        return system.dialect().isCurrent()
                ? Optional.of(lake.loses(stage.start().getMonth(), stage.start().lengthOfMonth() * Stage.HOURS_PER_DAY))
                : StageMonths.bySeasonId(stage).map(month -> lake.loses(month, stage.hours()));
    }

    /** The formats differ only where a stage's blocks do not add up to its days: the classic one keeps the depth. */
    private Evaporation byDays(Lake lake, Stage stage) {
        double stageDays = StageMonths.span(stage).days();
        List<Evaporation> shares = new ArrayList<>();
        for (StageMonths.Part part : StageMonths.covered(stage)) {
            double hours = system.dialect().isCurrent() ? stageDays * Stage.HOURS_PER_DAY : stage.hours();
            shares.add(lake.loses(
                    part.month(), part.days() == part.monthDays() ? hours : hours * part.monthDays() / part.days()));
        }
        return shares.stream()
                .reduce((one, other) ->
                        new Evaporation(one.interceptM3s() + other.interceptM3s(), one.m3sPerHm3() + other.m3sPerHm3()))
                .orElse(NONE);
    }

    private void warnIfElsewhere(Stage stage, Month month) {
        boolean covered = StageMonths.covered(stage).stream().anyMatch(part -> part.month() == month);
        if (!covered && reportedStages.add(stage.id())) {
            system.findings()
                    .warning(
                            "evaporation-month",
                            placeOf(stage),
                            "season_id " + stage.season() + " gives it the evaporation of "
                                    + month.getDisplayName(TextStyle.FULL, Locale.ENGLISH) + ", but it runs from "
                                    + StageMonths.span(stage),
                            "without season_definitions, season 0 is January");
        }
    }

    private void reportNoMonth(Plant plant, Stage stage) {
        if (reportedStages.add(stage.id())) {
            system.findings()
                    .error(
                            "missing-evaporation-month",
                            placeOf(stage),
                            "season_id is " + (stage.season() == null ? "missing" : stage.season())
                                    + ", but the evaporation of "
                                    + system.hydros().describe(plant.position()) + " needs a month there",
                            "give the stage a season_id from 0 (January) to 11");
        }
    }

    private static Place placeOf(Stage stage) {
        return new Place(StudyCalendar.FILE, "stage " + stage.id());
    }

    /** The current format gives each of a chronological stage's blocks its own rate. */
    private Evaporation inBlocks(Stage stage, Evaporation line) {
        boolean byBlock = system.dialect().isCurrent()
                && stage.chronological()
                && stage.blockCount() > 1
                && (line.interceptM3s() != 0 || line.m3sPerHm3() != 0);
        return new Evaporation(line.interceptM3s(), line.m3sPerHm3(), byBlock);
    }
}
