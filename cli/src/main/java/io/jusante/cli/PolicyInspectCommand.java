package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.policy.StoredGraph;
import io.jusante.policy.StoredNode;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.directory.Survey;
import io.jusante.policy.metadata.Checkpoint;
import io.jusante.policy.metadata.Summary;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "inspect",
        description = "Show what a policy holds: its origin, bounds, state variables and cuts by stage or node.",
        footer = {"%nExample:", "  jusante policy inspect my-study/output/policy --variables"})
final class PolicyInspectCommand extends PolicySubcommand {
    private static final String STAGE_ROW = "%s %8s %8s %10s %8s %9s %6s %12s%n";

    @Option(names = "--variables", description = "List every state variable.")
    boolean variables;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Survey survey = Survey.of(directory());
        StateDictionary dictionary = survey.policy().bestDictionary();
        PrintWriter out = terminal.out();
        facts(survey.policy(), dictionary).forEach((name, value) -> out.printf("%-17s %s%n", name + ":", value));
        StoredGraph graph = survey.policy().graph();
        out.printf(
                "%n" + STAGE_ROW,
                place(graph, "stage", "node"),
                "cuts",
                "active",
                "inherited",
                "states",
                "vertices",
                "bases",
                "feasibility");
        for (StoredNode node : graph.owners()) {
            Survey.PoolCount count = survey.pools().get(node.pool());
            out.printf(
                    STAGE_ROW,
                    place(graph, node.stage(), node.edges().isEmpty() ? "leaves" : node.id()),
                    count.cuts(),
                    count.active(),
                    count.inherited(),
                    count.states(),
                    count.vertices(),
                    count.bases(),
                    count.feasibilityCuts());
        }
        if (variables) {
            out.println();
            for (int index = 0; index < dictionary.dimension(); index++) {
                StateVariable variable = dictionary.variables().get(index);
                out.printf("%5s  %-32s %s%n", index, variable.key(), variable.name());
            }
        }
        return ExitCode.SUCCESS;
    }

    private static String place(StoredGraph graph, Object stage, Object node) {
        return graph.isChain() ? "%5s".formatted(stage) : "%5s %7s".formatted(stage, node);
    }

    private static Map<String, Object> facts(StoredPolicy policy, StateDictionary dictionary) {
        Summary summary = policy.summary();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("policy", policy.directory());
        facts.put(
                "format",
                policy.checkpoint()
                        .map(checkpoint -> "version " + checkpoint.formatVersion() + ", written by Jusante "
                                + checkpoint.jusanteVersion())
                        .orElse("Cobre " + summary.cobreVersion() + " (fit for a warm start, not for resuming)"));
        facts.put("saved", Objects.requireNonNullElse(summary.createdAt(), "unknown"));
        if (policy.appendedParts() > 0) {
            facts.put("appended parts", policy.appendedParts() + " (merged when training runs to its end)");
        }
        facts.put("iterations", summary.completedIterations());
        facts.put("forward passes", summary.forwardPasses());
        if (summary.completedIterations() > 0) {
            facts.put(
                    policy.checkpoint().filter(Checkpoint::foreignCuts).isPresent()
                            ? "value of the cuts"
                            : "lower bound",
                    String.format(Locale.ROOT, "%.2f", summary.finalLowerBound()));
        }
        facts.put("stages", policy.graph().stageCount());
        policy.dates()
                .map(StateDates::stages)
                .ifPresent(stages -> facts.put(
                        "end dates",
                        stages.getFirst().end() + " to " + stages.getLast().end()));
        if (!policy.graph().isChain()) {
            facts.put("nodes", policy.graph().nodes().size());
        }
        facts.put("state variables", dictionary.dimension() + countsByType(dictionary));
        policy.checkpoint().ifPresent(checkpoint -> {
            facts.put("random stream", checkpoint.rngState().stream());
            facts.put("config hash", checkpoint.configHash());
            facts.put("system hash", checkpoint.systemHash());
        });
        return facts;
    }

    private static String countsByType(StateDictionary dictionary) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        dictionary
                .variables()
                .forEach(variable -> counts.merge(variable.type().replaceFirst("_\\d+$", ""), 1, Integer::sum));
        return counts.isEmpty()
                ? ""
                : counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey())
                        .collect(Collectors.joining(", ", " (", ")"));
    }
}
