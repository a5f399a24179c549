package io.jusante.io.scenarios;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.estimation.FittedCycle;
import io.jusante.engine.stochastic.estimation.FittedModel;
import io.jusante.engine.stochastic.estimation.HydroFit;
import io.jusante.io.calendar.Stages;
import io.jusante.io.findings.Wording;
import io.jusante.io.parquet.WholeFiles;
import io.jusante.io.registry.Registries;
import io.jusante.io.registry.Registry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** The exports of the stochastic model that are JSON. */
final class JsonExports {
    private static final ObjectMapper JSON = new ObjectMapper();

    private JsonExports() {}

    static void writeCorrelation(StochasticModel.Origin origin, Path file) throws IOException {
        Correlation correlation = origin.correlation();
        ObjectNode root = JSON.createObjectNode().put("method", "spectral");
        ObjectNode profiles = root.putObject("profiles");
        correlation.profiles().forEach((name, groups) -> {
            ArrayNode list = profiles.putObject(name).putArray("correlation_groups");
            groups.forEach(group -> describe(group, origin.registries(), list.addObject()));
        });
        ArrayNode schedule = root.putArray("schedule");
        for (int stage = 0; stage < origin.stages().count(); stage++) {
            String profile = correlation.schedule().get(stage);
            if (!profile.equals(Correlation.DEFAULT)) {
                schedule.addObject().put(Stages.ID, origin.stages().id(stage)).put("profile_name", profile);
            }
        }
        write(root, file);
    }

    /** Removes the file if nothing was fitted. */
    static void writeFittingReport(StochasticModel.Origin origin, Path file) throws IOException {
        FittedModel fitted = origin.inflows().fitted();
        if (fitted == null) {
            Files.deleteIfExists(file);
            return;
        }
        ObjectNode root = JSON.createObjectNode();
        ObjectNode hydros = root.putObject("hydros");
        Registry registry = origin.registries().hydros();
        for (int hydro = 0; hydro < registry.size(); hydro++) {
            describeFit(fitted, hydro, hydros.putObject(Integer.toString(registry.id(hydro))));
        }
        write(root, file);
    }

    private static void describe(Correlation.Group group, Registries registries, ObjectNode json) {
        ArrayNode entities = json.put("name", group.name()).putArray("entities");
        Registry registry = registries.of(Spelling.of(group.kind()).entities());
        for (int member : group.members()) {
            entities.addObject().put("type", Spelling.of(group.kind()).word()).put("id", registry.id(member));
        }
        json.putPOJO("matrix", group.matrix());
    }

    private static void describeFit(FittedModel fitted, int hydro, ObjectNode json) {
        Map<Integer, double[]> bySeasonId = new TreeMap<>();
        ArrayNode reductions = JSON.createArrayNode();
        for (FittedCycle cycle : fitted.cycles()) {
            HydroFit fit = cycle.fits().get(hydro);
            for (int index = 0; index < cycle.cycle().size(); index++) {
                bySeasonId.put(
                        cycle.cycle().season(index).id(),
                        fit.seasons().get(index).coefficients());
            }
            for (HydroFit.Reduction reduction : fit.reductions()) {
                reductions
                        .addObject()
                        .put(
                                "season_id",
                                cycle.cycle().season(reduction.season()).id())
                        .put("original_order", reduction.originalOrder())
                        .put("reduced_order", reduction.reducedOrder())
                        .putPOJO("contributions", reduction.contributions())
                        .put("reason", Wording.key(reduction.reason()));
            }
        }
        json.put(
                "selected_order",
                bySeasonId.values().stream().mapToInt(own -> own.length).max().orElse(0));
        json.putPOJO("coefficients", bySeasonId.values());
        if (!reductions.isEmpty()) {
            json.set("contribution_reductions", reductions);
        }
    }

    private static void write(ObjectNode root, Path file) throws IOException {
        WholeFiles.write(file, aside -> JSON.writerWithDefaultPrettyPrinter().writeValue(aside.toFile(), root));
    }
}
