package io.jusante.engine.testing;

import io.jusante.engine.equipment.thermal.Delivery;
import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.Stage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Draws how far ahead a thermal plant is ordered, in stages or in hours, and what it can deliver after the study. */
final class RandomLeads {
    private RandomLeads() {}

    static Thermal of(Thermal plant, List<Stage> stages, Random random) {
        List<Delivery> postStudy = postStudy(stages.getLast().end(), random);
        double[] hours = DoubleStream.concat(
                        stages.stream().mapToDouble(Stage::hours),
                        postStudy.stream().mapToDouble(Delivery::hours))
                .toArray();
        Lead inHours = Lead.inHours(random.nextDouble(200, 1500), hours, stages.size());
        Lead lead = random.nextBoolean() && ordersOneAtATime(inHours) ? inHours : Lead.inStages(1 + random.nextInt(3));
        List<Delivery> decided = IntStream.range(0, postStudy.size())
                .filter(index -> lead.orderStage(stages.size() + index) < stages.size())
                .mapToObj(postStudy::get)
                .toList();
        return new Thermal(
                plant.id(), plant.name(), plant.bus(), lead.stages(), plant.stages(), lead.orderStages(), decided);
    }

    private static boolean ordersOneAtATime(Lead lead) {
        return IntStream.range(0, lead.orderStages().size())
                .filter(delivery -> lead.isCommitted(delivery) && !lead.isFixedBeforeStudy(delivery))
                .allMatch(delivery -> lead.orderStage(delivery) + lead.at(lead.orderStage(delivery)) == delivery);
    }

    private static List<Delivery> postStudy(LocalDate start, Random random) {
        List<Delivery> deliveries = new ArrayList<>();
        int count = random.nextInt(3);
        for (int month = 0; month < count; month++) {
            deliveries.add(new Delivery(
                    start.plusMonths(month),
                    start.plusMonths(month + 1),
                    random.nextDouble(200, 700),
                    random.nextDouble(0.9, 1),
                    true,
                    random.nextDouble(-100, 300),
                    new Range(random.nextDouble(0, 15), random.nextDouble(15, 70))));
        }
        return deliveries;
    }
}
