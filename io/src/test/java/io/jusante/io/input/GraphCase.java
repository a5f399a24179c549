package io.jusante.io.input;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.STAGES;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Edits that give a {@link TestCase} a graph of nodes. */
public final class GraphCase {
    public static final String NODES = STAGES + "/policy_graph/nodes";
    public static final String EDGES = STAGES + "/policy_graph/transitions";
    public static final String SOURCE = CONFIG + "/training/scenario_source";
    public static final String INFLOWS = "scenarios/external_inflow_scenarios";

    private GraphCase() {}

    /**
     * Node 0 leads to 10 and 11 with probabilities 0.25 and 0.75; 10 leads to 20 and 21, and 11 to 22. The last digit of
     * a node is its scenario, in which hydro 3 has 80, then 20 or 60, then 10, 40 or 100 m3/s, and hydro 8 always 5.
     */
    public static TestCase tree(TestCase files) {
        for (int stage = 0; stage < 3; stage++) {
            files.remove(STAGES + "/stages/" + stage + "/num_scenarios")
                    .remove(STAGES + "/stages/" + stage + "/num_openings");
        }
        return inflows(files, "80", "20 60", "10 40 100")
                .remove("scenarios/inflow_seasonal_stats.csv")
                .set(SOURCE, "{seed: 1, inflow: {scheme: 'external'}}")
                .set(NODES, """
                        [{id: 0, stage_id: 0, scenario_id: 0},
                         {id: 10, stage_id: 1, scenario_id: 0, label: 'dry'}, {id: 11, stage_id: 1, scenario_id: 1},
                         {id: 20, stage_id: 2, scenario_id: 0}, {id: 21, stage_id: 2, scenario_id: 1},
                         {id: 22, stage_id: 2, scenario_id: 2}]""")
                .set(
                        EDGES,
                        Stream.of(
                                        edge(0, 10, 0.25),
                                        edge(0, 11, 0.75),
                                        edge(10, 20, 0.5),
                                        edge(10, 21, 0.5),
                                        edge(11, 22, 1))
                                .toList()
                                .toString());
    }

    public static String edge(int source, int target, double probability) {
        return "{source_id: %s, target_id: %s, probability: %s}".formatted(source, target, probability);
    }

    /** For each stage, the inflows of hydro 3 in its scenarios, between spaces. */
    public static TestCase inflows(TestCase files, String... stages) {
        return files.table(INFLOWS, scenarios("hydro_id,value_m3s", List.of("3,#", "8,5"), stages));
    }

    /** The lines of a table of scenarios: each template for each value, which takes the place of its #. */
    public static String[] scenarios(String columns, List<String> templates, String... stages) {
        List<String> lines = new ArrayList<>(List.of("stage_id,scenario_id," + columns));
        for (int stage = 0; stage < stages.length; stage++) {
            List<String> values = stages[stage].isEmpty() ? List.of() : List.of(stages[stage].split(" "));
            for (int scenario = 0; scenario < values.size(); scenario++) {
                for (String template : templates) {
                    lines.add(stage + "," + scenario + "," + template.replace("#", values.get(scenario)));
                }
            }
        }
        return lines.toArray(String[]::new);
    }
}
