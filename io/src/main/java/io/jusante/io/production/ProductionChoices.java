package io.jusante.io.production;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;
import static io.jusante.io.files.Variants.variant;

import io.jusante.engine.model.Stage;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.files.Variants;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Which production model each plant uses at each stage, from {@code hydro_production_models.json}. */
public final class ProductionChoices {

    private static final Key<Integer> START = required("start_stage_id", INTEGER, "The first stage.");
    private static final Key<Integer> END = optional("end_stage_id", INTEGER, "The last stage; null for no end.");
    private static final Key<List<JsonValue>> RANGES = required(
            "stage_ranges", list(object(ProductionChoice.KEYS, START, END)), "The first that matches applies.");
    private static final Key<Integer> SEASON = required("season_id", INTEGER, "The season.");
    private static final Key<List<JsonValue>> SEASONS =
            required("seasons", list(object(ProductionChoice.KEYS, SEASON)), "Models by season.");
    private static final Key<ProductionModel> DEFAULT_MODEL =
            required("default_model", oneOf(ProductionModel.class), "For seasons that are not listed.");
    private static final Variants MODES = Variants.by(
            "selection_mode",
            variant("stage_ranges", "The model depends on the stage.", Registry.HYDRO_ID, RANGES),
            variant("seasonal", "The model depends on the season.", Registry.HYDRO_ID, DEFAULT_MODEL, SEASONS));
    private static final Key<?> MODELS =
            required("production_models", list(MODES.type()), "At most one entry per plant.");

    public static final JsonFile FILE =
            JsonFile.of("system/hydro_production_models.json", MODELS, PlaneReductionReader.KEY);

    private record Rule(Predicate<Stage> applies, ProductionChoice choice) {}

    private record Schedule(JsonValue json, List<Rule> rules) {}

    private final SystemFiles system;
    private final Map<Integer, Schedule> byHydro = new TreeMap<>();
    private final Map<ProductionChoice, Double> referenceVolumes = new HashMap<>();
    private final boolean computesHull;
    private boolean complete;

    ProductionChoices(SystemFiles system) {
        this.system = system;
        // Tangents have no use for either, so a classic case that gives one asks for the hull.
        computesHull = KeyRules.isUsed(planeReduction())
                || system.files().hasTable(TailraceCurves.NAME)
                || system.dialect().isCurrent();
        JsonValue list = system.files().json(FILE).get(MODELS);
        List<JsonValue> entries = system.files().exists(FILE.name()) ? list.items() : List.of();
        complete = list.isSound();
        entries.forEach(this::add);
    }

    JsonValue planeReduction() {
        return system.files().json(FILE).get(PlaneReductionReader.KEY);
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

    /** On the registry's storage limits, whether or not the plant is in service. */
    double referenceVolumeHm3(Plant plant, int stage) {
        return at(plant, system.stages().get(stage))
                .map(choice ->
                        referenceVolumes.computeIfAbsent(choice, _ -> choice.referenceVolumeHm3(plant.storageHm3())))
                .orElseGet(() -> ReferenceVolume.DEFAULT.hm3(plant.storageHm3()));
    }

    /** In a classic case, of those that {@link #referenceVolumeHm3} has not read. */
    void reportUnusedReferenceVolumes() {
        if (system.dialect().isCurrent()) {
            return;
        }
        byHydro.values().stream()
                .flatMap(schedule -> schedule.rules().stream())
                .map(Rule::choice)
                .filter(choice -> !referenceVolumes.containsKey(choice))
                .forEach(ProductionChoice::reportUnusedReferenceVolume);
    }

    private void add(JsonValue entry) {
        int hydro = system.hydros().resolveOwner(entry, Registry.HYDRO_ID, "");
        complete &= hydro != Registry.UNKNOWN;
        List<Rule> rules = switch (MODES.of(entry)) {
            case "stage_ranges" -> entry.items(RANGES).stream().map(this::range).toList();
            case "seasonal" -> seasons(entry);
            default -> List.of();
        };
        if (hydro != Registry.UNKNOWN && byHydro.put(hydro, new Schedule(entry, rules)) != null) {
            entry.error("repeated-entry", "the plant has an entry already", "merge the two");
        }
    }

    private Rule range(JsonValue json) {
        int start = json.read(START);
        int end = json.find(END).orElse(Integer.MAX_VALUE);
        if (end < start && json.isSound()) {
            json.get(END).error("ends-before-start", "is " + end + ", before start_stage_id " + start);
        }
        return new Rule(stage -> start <= stage.id() && stage.id() <= end, ProductionChoice.read(json, computesHull));
    }

    private List<Rule> seasons(JsonValue entry) {
        List<Rule> rules = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (JsonValue json : entry.items(SEASONS)) {
            Integer season = json.read(SEASON);
            if (json.isSound() && !seen.add(season)) {
                json.error("repeated-entry", "season " + season + " has a choice already", "keep one of the two");
            }
            rules.add(new Rule(stage -> season.equals(stage.season()), ProductionChoice.read(json, computesHull)));
        }

        rules.add(new Rule(_ -> true, ProductionChoice.plain(entry.read(DEFAULT_MODEL), entry.get(DEFAULT_MODEL))));
        return rules;
    }
}
