package io.jusante.io.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Lays plants out along branching rivers. */
final class Rivers {
    private static final int LARGEST_BASIN = 12;
    private static final double HM3_PER_M3S_MONTH = 2.63;

    private Rivers() {}

    static List<InventedPlant> draw(Blueprint blueprint, Random random) {
        int hydros = blueprint.hydros();
        int basins = Math.max(Math.ceilDiv(hydros, LARGEST_BASIN), Math.min(blueprint.buses(), hydros / 2));
        List<InventedPlant> plants = new ArrayList<>();
        for (int id = 0; id < basins; id++) {
            int bus = id % blueprint.buses();
            // Every fourth region has its rains in the other half of the year, which gives the lines work to do.
            int wettestMonth = (bus % 4 == 1 ? 8 : 1) + random.nextInt(2);
            InventedPlant.Basin basin = new InventedPlant.Basin(id, bus, wettestMonth, between(0.4, 0.7, random));
            addBasin(basin, (hydros - plants.size()) / (basins - id), random, plants);
        }
        return plants;
    }

    static double between(double low, double high, Random random) {
        return low + (high - low) * random.nextDouble();
    }

    private static void addBasin(InventedPlant.Basin basin, int size, Random random, List<InventedPlant> plants) {
        int first = plants.size();
        double[] upstreamFlow = new double[size];
        for (int position = 0; position < size; position++) {
            double localFlow = 40 * StrictMath.exp(between(0, 2.3, random));
            double naturalFlow = localFlow + upstreamFlow[position];
            Integer downstream = null;
            if (position < size - 1) {
                int next = Math.min(size - 1, position + 1 + random.nextInt(3));
                upstreamFlow[next] += naturalFlow;
                downstream = first + next;
            }
            boolean stores = position == 0 || random.nextDouble() < 0.5;
            double usefulVolume = stores ? between(1, 5, random) * naturalFlow * HM3_PER_M3S_MONTH : 0;
            double productivity = CaseWriter.rounded(between(0.15, 0.9, random));
            double persistence = between(0.45, 0.65, random);
            plants.add(new InventedPlant(
                    first + position,
                    basin,
                    downstream,
                    localFlow,
                    naturalFlow,
                    productivity,
                    usefulVolume,
                    persistence));
        }
    }
}
