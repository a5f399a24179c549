package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.engine.diagnosis.LpText;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export-lp",
        description = {
            "Write one stage's LP, with the case's own names.",
            "It starts from the initial state, with all noise at zero and no cuts, and is in the CPLEX LP format.",
            "On a graph, a node that has a scenario_id gives it that scenario's data."
        },
        footer = {"%nExample:", "  jusante export-lp my-study --stage 7 --output stage-7.lp"})
final class ExportLpCommand extends Subcommand {
    @Mixin
    CaseOptions source = new CaseOptions();

    @Option(names = "--stage", paramLabel = "ID", description = "The stage's id in stages.json.")
    @Nullable
    Integer stageId;

    @Option(names = "--node", paramLabel = "ID", description = "On a graph, a node's id, with or without its stage.")
    @Nullable
    Integer nodeId;

    @Option(names = "--output", paramLabel = "FILE", description = "Where to write it (default: standard output).")
    @Nullable
    Path output;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        if (stageId == null && nodeId == null) {
            throw misuse("Missing required option: '--stage=ID' or, on a graph, '--node=ID'");
        }
        Study study = source.load(terminal).study();
        String text = LpText.ofNode(study, chosenIn(study));
        if (output == null) {
            terminal.out().print(text);
        } else {
            Files.createDirectories(output.toAbsolutePath().resolveSibling(""));
            Files.writeString(output, text);
        }
        return ExitCode.SUCCESS;
    }

    private Node chosenIn(Study study) {
        Graph graph = new Graph(study);
        if (stageId == null) {
            return graph.nodes().stream()
                    .filter(node -> Objects.equals(node.id(), nodeId))
                    .findFirst()
                    .orElseThrow(() -> misuse("the case has no node " + nodeId));
        }
        List<Integer> ids = study.horizon().stages().stream().map(Stage::id).toList();
        if (!ids.contains(stageId)) {
            throw misuse("the case has no stage %d; its stages run from %d to %d"
                    .formatted(stageId, ids.getFirst(), ids.getLast()));
        }
        return chosenAmong(graph.at(ids.indexOf(stageId)));
    }

    private Node chosenAmong(List<Node> nodes) {
        List<Integer> ids = nodes.stream().map(Node::id).toList();
        if (nodeId == null) {
            if (nodes.stream()
                            .map(node -> Optional.ofNullable(node.scenario()))
                            .distinct()
                            .count()
                    > 1) {
                throw misuse("the nodes of stage %d have different scenarios. Choose one with --node: %s"
                        .formatted(stageId, Wording.list(ids)));
            }
            return nodes.getFirst();
        }
        if (!ids.contains(nodeId)) {
            throw misuse("stage %d has no node %d; its nodes are %s".formatted(stageId, nodeId, Wording.list(ids)));
        }
        return nodes.get(ids.indexOf(nodeId));
    }
}
