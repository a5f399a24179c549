package io.jusante.io.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Wording;
import io.jusante.io.output.OutputFiles;
import io.jusante.io.output.StoredResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Several runs side by side, as a page and as a short table. */
public final class Comparison {
    private final List<ComparedRun> runs;
    private final List<ComparedRun> simulated;
    private final ComparisonTable table;

    private Comparison(List<ComparedRun> runs) {
        this.runs = runs;
        simulated = runs.stream().filter(ComparedRun::isSimulated).toList();
        table = new ComparisonTable(runs, sharedPeriod());
    }

    /** The first is the one that the others are held against. */
    public static Comparison of(List<Path> outputDirectories) throws IOException {
        List<StoredResults> results = new ArrayList<>();
        for (Path directory : outputDirectories) {
            results.add(StoredResults.read(directory));
        }
        List<String> labels = labels(results);
        List<ComparedRun> runs = new ArrayList<>();
        for (int run = 0; run < results.size(); run++) {
            runs.add(ComparedRun.of(labels.get(run), results.get(run)));
        }
        return new Comparison(runs);
    }

    public List<String> tableLines() {
        return table.lines();
    }

    /** What a reader must know, lest unlike things be taken for like ones. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        for (ComparedRun run : runs) {
            int done = run.data().at("/simulation/scenarios").asInt();
            int planned = run.data().at("/simulation/planned").asInt();
            if (!run.isSimulated()) {
                notes.add(run.label() + " has no simulation by Jusante, so only its training is shown.");
            } else if (done < planned) {
                notes.add("The simulation of %s is not complete: it has %s of %s%s."
                        .formatted(
                                run.label(),
                                Wording.count(done),
                                Wording.counted(planned, "scenario"),
                                run.isEnumerated() ? ", which are no fair sample of the tree" : ""));
            }
            run.missedLimits()
                    .text()
                    .ifPresent(text -> notes.add(run.label() + " missed hard limits, at no price, " + text + "."));
        }
        if (differ(runs, ComparedRun::currency)) {
            notes.add("The runs count in different currencies, and nothing is converted.");
        }
        if (differ(simulated, ComparedRun::period)) {
            notes.add(
                    sharedPeriod().isEmpty()
                            ? "The runs have no period in common."
                            : "The runs cover different periods. Each expected cost is of its run's own, so compare the figures of the shared one.");
        }
        for (String kind : List.of("buses", "groups")) {
            if (differ(simulated, run -> namesById(run, kind))) {
                notes.add("The runs have different " + kind + ". They are matched by id.");
            }
        }
        return notes;
    }

    public void write(Path file) throws IOException {
        ObjectNode data = OutputFiles.JSON.createObjectNode();
        data.put(
                "currency",
                runs.stream().map(run -> run.currency().label()).distinct().collect(Collectors.joining(" or ")));
        data.putPOJO("table", table.rows()).putPOJO("notes", notes());
        runs.stream().map(ComparedRun::data).forEach(data.putArray("runs")::add);
        Page.write("comparison.html", data, file);
    }

    private Optional<DateSpan> sharedPeriod() {
        return simulated.stream()
                .map(ComparedRun::period)
                .reduce(DateSpan::within)
                .filter(span -> span.days() > 0);
    }

    private static List<String> namesById(ComparedRun run, String kind) {
        return run.data()
                .at("/simulation/outline/" + kind)
                .valueStream()
                .map(entity -> entity.path("id") + " " + entity.path("name"))
                .toList();
    }

    private static boolean differ(List<ComparedRun> runs, Function<ComparedRun, Object> property) {
        return runs.stream().map(property).distinct().count() > 1;
    }

    /** The first of these that tells all runs apart: the case's name, the directory's name, its path, or its place. */
    private static List<String> labels(List<StoredResults> runs) {
        List<Path> paths = runs.stream().map(run -> run.output().root()).toList();
        List<List<String>> candidates = List.of(
                runs.stream().map(StoredResults::caseName).toList(),
                paths.stream()
                        .map(path ->
                                String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                        .toList(),
                paths.stream().map(Path::toString).toList());
        return candidates.stream()
                .filter(labels -> Set.copyOf(labels).size() == runs.size())
                .findFirst()
                .orElseGet(() -> IntStream.range(0, runs.size())
                        .mapToObj(run -> (run + 1) + ": " + paths.get(run))
                        .toList());
    }
}
