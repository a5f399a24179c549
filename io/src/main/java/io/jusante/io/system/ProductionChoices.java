package io.jusante.io.system;

import io.jusante.engine.model.Stage;
import io.jusante.io.files.JsonValue;
import io.jusante.io.registry.Registry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Which production model each plant uses at each stage, from {@code hydro_production_models.json}. */
final class ProductionChoices {

    static final String FILE = "system/hydro_production_models.json";

    private record Rule(Predicate<Stage> applies, ProductionChoice choice) {}

    private record Schedule(JsonValue json, List<Rule> rules) {}

    private final SystemFiles system;
    private final Map<Integer, Schedule> byHydro = new HashMap<>();
    private boolean complete;

    ProductionChoices(SystemFiles system) {
        this.system = system;
        planeReduction();
        JsonValue list = system.files().json(FILE).get("production_models");
        List<JsonValue> entries = system.files().exists(FILE) ? list.items() : List.of();
        complete = list.isSound();
        entries.forEach(this::add);
    }

    JsonValue planeReduction() {
        return system.files().json(FILE).get("fpha_plane_reduction");
    }

    boolean hasEntry(Plant plant) {
        return byHydro.containsKey(plant.position());
    }

    /** False if an error has left it unclear what the file chooses for the plant. */
    boolean isSound(Plant plant) {
        Schedule schedule = byHydro.get(plant.position());
        return schedule == null ? complete : schedule.json().isSound();
    }

    /** The first choice that applies. */
    Optional<ProductionChoice> at(Plant plant, Stage stage) {
        Schedule schedule = byHydro.get(plant.position());
        if (schedule != null) {
            for (Rule rule : schedule.rules()) {
                if (rule.applies().test(stage)) {
                    return Optional.of(rule.choice());
                }
            }
        }
        return Optional.empty();
    }

    private void add(JsonValue entry) {
        int hydro = system.hydros().resolve(entry.get("hydro_id"));
        if (hydro == Registry.UNKNOWN) {
            complete = false;
        } else {
            entry.named(system.hydros().describe(hydro));
        }
        List<Rule> rules = switch (entry.get("selection_mode").choice("stage_ranges", "seasonal")) {
            case "stage_ranges" ->
                entry.get("stage_ranges").items().stream().map(this::range).toList();
            case "seasonal" -> seasons(entry);
            default -> {
                entry.skipRest();
                yield List.of();
            }
        };
        if (hydro != Registry.UNKNOWN && byHydro.put(hydro, new Schedule(entry, rules)) != null) {
            entry.error("repeated-entry", "the plant has an entry already", "merge the two");
        }
    }

    private Rule range(JsonValue json) {
        int start = json.get("start_stage_id").integer();
        int end = json.get("end_stage_id").integerOr(Integer.MAX_VALUE);
        if (end < start && json.isSound()) {
            json.get("end_stage_id").error("ends-before-start", "is " + end + ", before start_stage_id " + start);
        }
        return new Rule(
                stage -> start <= stage.id() && stage.id() <= end, ProductionChoice.read(json, system.dialect()));
    }

    private List<Rule> seasons(JsonValue entry) {
        List<Rule> rules = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (JsonValue json : entry.get("seasons").items()) {
            Integer season = json.get("season_id").integer();
            if (json.isSound() && !seen.add(season)) {
                json.error("repeated-entry", "season " + season + " has a choice already", "keep one of the two");
            }
            rules.add(new Rule(stage -> season.equals(stage.season()), ProductionChoice.read(json, system.dialect())));
        }
        JsonValue fallback = entry.get("default_model");
        rules.add(new Rule(_ -> true, ProductionChoice.plain(fallback.choice(ProductionModel.class), fallback)));
        return rules;
    }
}
