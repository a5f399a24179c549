package io.jusante.io.system;

import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Evaporation;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import io.jusante.engine.production.Geometry;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Limit;
import io.jusante.io.findings.Place;
import io.jusante.io.options.KeyRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a plant's monthly evaporation depths into a flow at each stage. */
final class EvaporationReader {

    private static final int MONTHS = 12;
    private static final int HOURS_PER_DAY = 24;

    private final SystemFiles system;
    private final Stages stages;
    private final Geometries geometries;
    private final Set<Integer> stagesWithoutMonth = new HashSet<>();

    EvaporationReader(SystemFiles system, Geometries geometries) {
        this.system = system;
        this.stages = system.stages();
        this.geometries = geometries;
    }

    /** Stages without evaporation have no entry. */
    Map<Integer, Evaporation> byStage(Plant plant) {
        JsonValue json = plant.entry().get("evaporation");
        JsonValue depths = json.get("coefficients_mm");
        JsonValue volumes = json.get("reference_volumes_hm3");
        if (!depths.isPresent()) {
            KeyRules.noEffect(volumes, "the plant has no coefficients_mm");
            return Map.of();
        }
        double[] depthsMm = monthly(depths, Limit.ANY);
        double[] referencesHm3 = referenceVolumes(plant, volumes);
        Geometry geometry = geometries.of(plant);
        if (geometry == null && geometries.isSound(plant)) {
            reportNoGeometry(json);
        }
        if (geometry == null || !json.isSound() || !stages.areSound()) {
            return Map.of();
        }
        Map<Integer, Evaporation> byStage = new HashMap<>();
        for (int stage = 0; stage < stages.count(); stage++) {
            Integer month = plant.status(stages.id(stage)) == HydroStage.Status.ABSENT ? null : month(plant, stage);
            if (month != null) {
                byStage.put(stage, geometry.evaporation(depthsMm[month], hours(stage), referencesHm3[month]));
                refuseByBlock(json, stage, depthsMm[month]);
            }
        }
        return byStage;
    }

    private static double[] monthly(JsonValue list, Limit limit) {
        double[] values = list.numbers(limit);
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

    /** From 0 for January; null after an error. */
    private @Nullable Integer month(Plant plant, int position) {
        Stage stage = stages.get(position);
        if (system.dialect().isCurrent()) {
            return stage.start().getMonthValue() - 1;
        }
        Integer season = stage.season();
        if (season != null && season >= 0 && season < MONTHS) {
            return season;
        }
        if (stagesWithoutMonth.add(position)) {
            system.findings()
                    .error(
                            "missing-evaporation-month",
                            new Place(StudyCalendar.FILE, "stage " + stage.id()),
                            "season_id is " + (season == null ? "missing" : season) + ", but the evaporation of "
                                    + system.hydros().describe(plant.position())
                                    + " needs a month there",
                            "give the stage a season_id from 0 (January) to 11");
        }
        return null;
    }

    /** The classic format loses the month's whole depth within the stage; the current one spreads it over the month. */
    private double hours(int position) {
        Stage stage = stages.get(position);
        return system.dialect().isCurrent() ? stage.start().lengthOfMonth() * HOURS_PER_DAY : stage.hours();
    }

    private void refuseByBlock(JsonValue json, int position, double depthMm) {
        Stage stage = stages.get(position);
        if (system.dialect().isCurrent()
                && stage.chronological()
                && stage.blockCount() > 1
                && depthMm != 0
                && json.isSound()) {
            KeyRules.refuse(
                    json,
                    "evaporation by block, which the current format applies on chronological stage " + stage.id(),
                    "make the stage's block_mode parallel");
        }
    }
}
