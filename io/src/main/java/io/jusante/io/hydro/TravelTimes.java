package io.jusante.io.hydro;

import static io.jusante.io.files.JsonTypes.AMOUNT;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.Stage;
import io.jusante.engine.model.TravelTime;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.files.KeyRules;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.Registry;
import io.jusante.io.system.Plant;
import io.jusante.io.system.SystemFiles;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads the time that each plant's releases take to the next, and so how much water starts on its way to each. */
final class TravelTimes {
    static final Key<Double> HOURS = optional(
            "travel_time_hours", AMOUNT.in("h"), 0.0, "How long turbined and spilled water takes to downstream_id.");

    /** Each stage that water is under way for is a state variable, and a cycle has no end to limit them. */
    private static final int MOST_TURNS = 10;

    /** Nor does the end limit them if boundary cuts value what is still under way. */
    private static final int MOST_STAGES_PAST_END = 1000;

    private final SystemFiles system;
    private final Stages stages;
    private final List<Plant> plants;
    private final double[] hours;
    private final double[][] inTransitHm3;

    TravelTimes(SystemFiles system, List<Plant> plants, JsonValue initialConditions) {
        this.system = system;
        this.stages = system.stages();
        this.plants = plants;
        hours = plants.stream().mapToDouble(this::read).toArray();
        inTransitHm3 = new double[plants.size()][0];
        PastReleases past = new PastReleases(system, initialConditions);
        Map<Integer, Plant> firstSources = new HashMap<>();
        for (Plant plant : plants) {
            if (hours(plant) == 0) {
                past.ignore(plant);
            } else if (stages.areSound()) {
                checkReceiver(plant);
                checkSameTime(plant, firstSources.computeIfAbsent(plant.downstream(), _ -> plant));
                addInTransit(plant.downstream(), past.dueHm3(plant, new TravelTime(stages.horizon(), hours(plant))));
            }
        }
    }

    /** 0 if the plant's water is not delayed. */
    double hours(Plant plant) {
        return hours[plant.position()];
    }

    /** What is on its way to the plant as the study starts, by the stage in which it is due. */
    List<Double> inTransitHm3(Plant plant) {
        return Arrays.stream(inTransitHm3[plant.position()]).boxed().toList();
    }

    private double read(Plant plant) {
        double given = plant.entry().read(HOURS);
        JsonValue json = plant.entry().get(HOURS);
        if (!json.isSound() || given == 0) {
            return 0;
        }
        if (plant.downstream() == Registry.UNKNOWN) {
            if (!plant.entry().get(PlantReader.DOWNSTREAM).isPresent()) {
                KeyRules.noEffect(json, "the plant has no downstream_id");
            }
            return 0;
        }
        return fitsCycle(json, given) && fitsBoundary(json, given) ? given : 0;
    }

    private boolean fitsBoundary(JsonValue json, double given) {
        double last =
                stages.horizon().hasBoundary() ? stages.get(stages.count() - 1).hours() : 0;
        if (last > 0 && given > MOST_STAGES_PAST_END * last) {
            json.error(
                    "too-large",
                    "is %s, which under policy.boundary is more than %d times the last stage's %s hours"
                            .formatted(Wording.number(given), MOST_STAGES_PAST_END, Wording.number(last)));
        }
        return json.isSound();
    }

    private boolean fitsCycle(JsonValue json, double given) {
        double turn = IntStream.range(0, stages.count())
                .filter(stages::isInCycle)
                .mapToDouble(stage -> stages.get(stage).hours())
                .sum();
        if (turn > 0 && given > MOST_TURNS * turn) {
            json.error(
                    "too-large",
                    "is %s, which is more than %d turns of the cycle of %s hours"
                            .formatted(Wording.number(given), MOST_TURNS, Wording.number(turn)));
        }
        return json.isSound();
    }

    private void checkReceiver(Plant plant) {
        Integer entry = plants.get(plant.downstream()).entry().service().entryStageId();
        if (entry != null && entry > stages.id(0)) {
            plant.entry()
                    .get(HOURS)
                    .error(
                            "travel-to-later-plant",
                            "is %s, but %s, which receives the water, enters service only at stage %d"
                                    .formatted(Wording.number(hours(plant)), receiver(plant), entry),
                            "remove the travel time, or have that plant in service from the first stage");
        }
    }

    /** The plants share the receiver's water in transit, which blocks can divide in only one way. */
    private void checkSameTime(Plant plant, Plant first) {
        if (hours(plant) == hours(first)) {
            return;
        }
        stages.all().stream()
                .filter(Stage::chronological)
                .findFirst()
                .ifPresent(stage -> plant.entry()
                        .get(HOURS)
                        .error(
                                "travel-times-differ",
                                "is %s, but the water of %s takes %s hours to %s, and stage %d is chronological"
                                        .formatted(
                                                Wording.number(hours(plant)),
                                                system.hydros().describe(first.position()),
                                                Wording.number(hours(first)),
                                                receiver(plant),
                                                stage.id()),
                                "give both the same travel time, or make every block_mode parallel"));
    }

    private void addInTransit(int receiver, double[] dueHm3) {
        double[] sum = Arrays.copyOf(inTransitHm3[receiver], Math.max(inTransitHm3[receiver].length, dueHm3.length));
        for (int stage = 0; stage < dueHm3.length; stage++) {
            sum[stage] += dueHm3[stage];
        }
        inTransitHm3[receiver] = sum;
    }

    private String receiver(Plant plant) {
        return system.hydros().describe(plant.downstream());
    }
}
