package io.jusante.io.policy;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.STAGES;

import io.jusante.comm.SingleProcess;
import io.jusante.engine.diagnosis.WholeTree;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.training.Trainer;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import io.jusante.policy.IterationRecord;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The usual test case in the current format, on stages between given dates, with gas that makes water scarce. */
final class DatedStudy {
    final TestCase files;
    final List<Notice> notices = new ArrayList<>();
    private final Path output;
    private final int stages;

    /** @param dates of 2030, as MM-DD: the start of the first stage, then the end of each */
    DatedStudy(Path directory, String... dates) {
        files = TestCase.current(directory).set(STAGES + "/stages", "[]");
        output = directory.resolve("output");
        stages = dates.length - 1;
        List<String> inflows = new ArrayList<>(List.of("hydro_id,stage_id,mean_m3s,std_m3s"));
        List<String> loads = new ArrayList<>(List.of("bus_id,stage_id,mean_mw,std_mw"));
        for (int stage = -3; stage < stages; stage++) {
            inflows.addAll(List.of("3," + stage + ",30,10", "8," + stage + ",20,5"));
        }
        for (int stage = 0; stage < stages; stage++) {
            LocalDate start = LocalDate.parse("2030-" + dates[stage]);
            LocalDate end = LocalDate.parse("2030-" + dates[stage + 1]);
            files.set(STAGES + "/stages/" + stage, """
                    {id: %s, start_date: '%s', end_date: '%s', season_id: %s, num_openings: 2,
                     blocks: [{id: 0, name: 'all', hours: %s}]}
                    """.formatted(
                            stage, start, end, start.getMonthValue() - 1, 24 * ChronoUnit.DAYS.between(start, end)));
            loads.addAll(List.of("1," + stage + ",120,0", "2," + stage + ",150,0"));
        }
        files.table("scenarios/inflow_seasonal_stats", inflows.toArray(String[]::new))
                .table("scenarios/load_seasonal_stats", loads.toArray(String[]::new))
                .set(STAGES + "/policy_graph/annual_discount_rate", "0.2")
                .set(INITIAL + "/storage", "[{hydro_id: 3, value_hm3: 200}, {hydro_id: 8, value_hm3: 150}]");
    }

    DatedStudy withMonthlySeasons() {
        List<String> months = IntStream.range(0, 12)
                .mapToObj(id -> "{id: %s, label: 'M%s', month_start: %s}".formatted(id, id, id + 1))
                .toList();
        files.set(STAGES + "/season_definitions", "{cycle_type: 'monthly', seasons: " + months + "}");
        return this;
    }

    /** @param orders by stage; the last holds for all later ones */
    DatedStudy withLags(int... orders) {
        List<String> rows = new ArrayList<>(List.of("hydro_id,stage_id,lag,coefficient"));
        for (int stage = 0; stage < stages; stage++) {
            for (int lag = 1; lag <= orders[Math.min(stage, orders.length - 1)]; lag++) {
                rows.addAll(List.of("3," + stage + "," + lag + ",0.3", "8," + stage + "," + lag + ",0.2"));
            }
        }
        String seen = "{hydro_id: %s, start_date: '2029-10-01', end_date: '2030-01-01', value_m3s: %s}";
        files.table("scenarios/inflow_ar_coefficients", rows.toArray(String[]::new))
                .set(INITIAL + "/recent_observations", "[" + seen.formatted(3, 45) + "," + seen.formatted(8, 12) + "]");
        return this;
    }

    DatedStudy withTravelTime(int hours) {
        files.set(TestCase.UPPER + "/travel_time_hours", "" + hours)
                .set(
                        INITIAL + "/past_defluences",
                        "[{hydro_id: 3, start_date: '2029-12-01', end_date: '2030-01-01', value_m3s: 60}]");
        return this;
    }

    DatedStudy standingOn(DatedStudy source) {
        Path relative = output.resolveSibling("").relativize(source.policy());
        files.set(CONFIG + "/policy/boundary", "{path: '" + relative + "'}");
        return this;
    }

    Path policy() {
        return output.resolve("policy");
    }

    RunPolicy open() {
        notices.clear();
        return OneRank.open(files.loaded(), output, notices::add);
    }

    IterationRecord train(int iterations) {
        LoadedCase loaded = files.set(CONFIG + "/training/stopping_rules/0/limit", "" + iterations)
                .loaded();
        TrainingSettings settings = loaded.config().training();
        try (RunPolicy run = open();
                WorkerPool workers = new WorkerPool(new SingleProcess(), 1, settings.retries(), () -> false)) {
            new Trainer(loaded.study(), settings, loaded.trainingSampler(), run.policy(), workers).train(_ -> {});
            run.finish(() -> false);
            return run.policy().history().getLast();
        }
    }

    DatedStudy trained(int iterations) {
        train(iterations);
        return this;
    }

    BoundaryCuts boundary() {
        notices.clear();
        LoadedCase loaded = files.loaded();
        return BoundaryCuts.open(loaded.config().policy().boundary(), loaded, output, notices::add);
    }

    /** As one LP, with the boundary if there is one. */
    double optimum() {
        LoadedCase loaded = files.loaded();
        if (loaded.config().policy().boundary() == null) {
            return WholeTree.solve(loaded.study());
        }
        BoundaryCuts cuts = boundary();
        return WholeTree.solve(loaded.study(), cuts.activeCuts(), cuts.feasibilityCuts());
    }

    List<Finding> preview() {
        return StartPreview.of(files.loaded(), output);
    }

    String said() {
        return notices.toString();
    }
}
