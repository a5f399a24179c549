package io.jusante.testing;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A case in a test's own directory, to be edited. */
public record CaseCopy(Path directory) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public static CaseCopy of(String example, Path directory) {
        Invocation.jusante("init", directory, "--template", example).assertExit(0);
        return new CaseCopy(directory);
    }

    /**
     * Two months of 744 and 672 hours, without inflow or discount, with a load of 100 MW. Thermals give 60 MW at 10 and
     * 100 MW at 50 $/MWh. The reservoir holds 90 hm3, which at 1 MW per m3/s are 25,000 MWh.
     */
    public static CaseCopy twoDryMonths(Path directory) throws IOException {
        return of("first-cascade", directory)
                .write("stages.json", """
                        {"policy_graph": {"type": "finite_horizon", "annual_discount_rate": 0}, "stages": [
                          {"id": 0, "start_date": "2030-01-01", "end_date": "2030-02-01", "num_scenarios": 1,
                           "blocks": [{"id": 0, "name": "all", "hours": 744}]},
                          {"id": 1, "start_date": "2030-02-01", "end_date": "2030-03-01", "num_scenarios": 1,
                           "blocks": [{"id": 0, "name": "all", "hours": 672}]}]}""")
                .write("system/hydros.json", """
                        {"hydros": [{"id": 7, "name": "Lagoa", "bus_id": 0, "outflow": {"min_outflow_m3s": 0},
                          "reservoir": {"min_storage_hm3": 0, "max_storage_hm3": 500},
                          "generation": {"model": "constant_productivity", "productivity_mw_per_m3s": 1,
                            "min_turbined_m3s": 0, "max_turbined_m3s": 100,
                            "min_generation_mw": 0, "max_generation_mw": 100}}]}""")
                .write("system/thermals.json", """
                        {"thermals": [
                          {"id": 0, "name": "Cheap", "bus_id": 0, "cost_per_mwh": 10,
                           "generation": {"min_mw": 0, "max_mw": 60}},
                          {"id": 1, "name": "Dear", "bus_id": 0, "cost_per_mwh": 50,
                           "generation": {"min_mw": 0, "max_mw": 100}}]}""")
                .write("initial_conditions.json", """
                        {"storage": [{"hydro_id": 7, "value_hm3": 90}], "filling_storage": []}""")
                .delete("scenarios/inflow_seasonal_stats.csv")
                .write("scenarios/load_seasonal_stats.csv", "bus_id,stage_id,mean_mw,std_mw\n0,0,100,0\n0,1,100,0\n")
                .write("config.json", """
                        {"training": {"forward_passes": 1, "stopping_rules": [{"type": "iteration_limit", "limit": 5}]},
                         "modeling": {"inflow_non_negativity": {"method": "none"}},
                         "simulation": {"num_scenarios": 3}}""");
    }

    /** The cheap plant runs flat out, and the water displaces 25,000 MWh of the dear one's 40 MW. */
    public static double costOfTwoDryMonths() {
        return 60 * 1416 * 10 + (40 * 1416 - 25_000) * 50;
    }

    public CaseCopy write(String name, String text) throws IOException {
        Files.createDirectories(directory.resolve(name).getParent());
        Files.writeString(directory.resolve(name), text);
        return this;
    }

    private CaseCopy delete(String name) throws IOException {
        Files.delete(directory.resolve(name));
        return this;
    }

    public CaseCopy edit(String name, Consumer<ObjectNode> change) throws IOException {
        ObjectNode root = json(name);
        change.accept(root);
        return write(name, root.toString());
    }

    public ObjectNode json(String name) throws IOException {
        return (ObjectNode) JSON.readTree(directory.resolve(name).toFile());
    }

    /** The metadata of the policy in the default output directory. */
    public ObjectNode policy() throws IOException {
        return json("output/policy/metadata.json");
    }

    public Path output() {
        return directory.resolve("output");
    }

    /** Runs a command of Jusante on this case. */
    public Invocation jusante(String command, Object... options) {
        return Invocation.jusante(Stream.concat(Stream.of(command, directory), Arrays.stream(options))
                .toArray());
    }
}
