package io.jusante.io.synthetic;

import static io.jusante.io.synthetic.CaseWriter.rounded;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** Seasonal, autoregressive and spatially correlated inflows. */
final class InflowFiles {
    private static final double VARIATION = 0.27;
    private static final double WITHIN_BASIN = 0.85;
    private static final double BETWEEN_BASINS = 0.5;
    /** Keeps the correlation file linear in the number of plants. */
    private static final int LARGEST_GROUP = 200;

    private InflowFiles() {}

    static void write(Blueprint blueprint, List<InventedPlant> plants, CaseWriter writer) throws IOException {
        writeStatistics(blueprint, plants, writer);
        writeCoefficients(blueprint, plants, writer);
        writer.json("scenarios/correlation.json", correlation(plants));
    }

    private static void writeStatistics(Blueprint blueprint, List<InventedPlant> plants, CaseWriter writer)
            throws IOException {
        try (CaseWriter.Rows rows =
                writer.table("scenarios/inflow_seasonal_stats.csv", "hydro_id,stage_id,mean_m3s,std_m3s")) {
            for (InventedPlant plant : plants) {
                for (int stage = -blueprint.lags(); stage < blueprint.stages(); stage++) {
                    double mean = plant.meanInflow(stage);
                    rows.add(plant.id(), stage, mean, rounded(VARIATION * mean));
                }
            }
        }
    }

    private static void writeCoefficients(Blueprint blueprint, List<InventedPlant> plants, CaseWriter writer)
            throws IOException {
        try (CaseWriter.Rows rows = writer.table(
                "scenarios/inflow_ar_coefficients.csv", "hydro_id,stage_id,lag,coefficient,residual_std_ratio")) {
            for (InventedPlant plant : plants) {
                double[] coefficients = coefficients(plant, blueprint.lags());
                double ratio = rounded(residualRatio(coefficients));
                for (int stage = 0; stage < blueprint.stages(); stage++) {
                    for (int lag = 1; lag <= coefficients.length; lag++) {
                        rows.add(plant.id(), stage, lag, coefficients[lag - 1], ratio);
                    }
                }
            }
        }
    }

    /** Positive, fading with the lag, and summing to less than 1, so that the process is stationary. */
    private static double[] coefficients(InventedPlant plant, int lags) {
        return IntStream.rangeClosed(1, lags)
                .mapToDouble(lag -> lag == 1 ? plant.persistence() : 0.22 / (lag * (lag - 1)))
                .map(CaseWriter::rounded)
                .toArray();
    }

    /** The noise that gives the process unit variance: one over the root of the squared impulse responses. */
    static double residualRatio(double[] coefficients) {
        double[] response = new double[1000];
        response[0] = 1;
        double variance = 1;
        for (int step = 1; step < response.length; step++) {
            for (int lag = 1; lag <= Math.min(step, coefficients.length); lag++) {
                response[step] += coefficients[lag - 1] * response[step - lag];
            }
            variance += response[step] * response[step];
        }
        return 1 / Math.sqrt(variance);
    }

    private static ObjectNode correlation(List<InventedPlant> plants) {
        ObjectNode correlation = CaseWriter.object().put("method", "spectral");
        ArrayNode groups =
                correlation.putObject("profiles").putObject("default").putArray("correlation_groups");
        for (int first = 0; first < plants.size(); first += LARGEST_GROUP) {
            List<InventedPlant> members = plants.subList(first, Math.min(plants.size(), first + LARGEST_GROUP));
            ObjectNode group = groups.addObject().put("name", "region " + first / LARGEST_GROUP);
            ArrayNode entities = group.putArray("entities");
            ArrayNode matrix = group.putArray("matrix");
            for (InventedPlant plant : members) {
                entities.addObject().put("type", "inflow").put("id", plant.id());
                ArrayNode row = matrix.addArray();
                members.forEach(other -> row.add(correlationOf(plant, other)));
            }
        }
        return correlation;
    }

    private static double correlationOf(InventedPlant one, InventedPlant other) {
        if (one.id() == other.id()) {
            return 1;
        }
        return one.basin().equals(other.basin()) ? WITHIN_BASIN : BETWEEN_BASINS;
    }
}
