package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.STAGES;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.io.input.TestCase;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Edits of the test case, whose hydros 3 and 8 have inflows of 80 +- 10 and 40 +- 5 m3/s. */
final class Cases {
    static final String INFLOWS = "scenarios/inflow_seasonal_stats";
    static final String INFLOW_COLUMNS = "hydro_id,stage_id,mean_m3s,std_m3s";
    static final String LOADS = "scenarios/load_seasonal_stats";
    static final String LOAD_COLUMNS = "bus_id,stage_id,mean_mw,std_mw";
    static final String COEFFICIENTS = "scenarios/inflow_ar_coefficients";
    static final String COEFFICIENT_COLUMNS = "hydro_id,stage_id,lag,coefficient,residual_std_ratio";
    static final String HISTORY = "scenarios/inflow_history";
    static final String SOURCE = CONFIG + "/training/scenario_source";
    static final String PAST = INITIAL + "/past_inflows";
    static final String RECENT = INITIAL + "/recent_observations";

    private Cases() {}

    /** A header, and then the rows that a template gives for each of the first stages. */
    static String[] perStage(String header, int stages, String... templates) {
        Stream<String> rows = IntStream.range(0, stages)
                .boxed()
                .flatMap(stage -> Stream.of(templates).map(template -> template.replace("#", stage.toString())));
        return Stream.concat(Stream.of(header), rows).toArray(String[]::new);
    }

    /** Replaces the stages with ones given as "START END SEASON", and gives each the usual statistics. */
    static TestCase stages(TestCase files, String... stages) {
        String first = files.get(STAGES + "/stages/0");
        files.set(STAGES + "/stages", "[]");
        for (int id = 0; id < stages.length; id++) {
            List<String> parts = List.of(stages[id].split(" "));
            String stage = STAGES + "/stages/" + id;
            files.set(stage, first)
                    .set(stage + "/id", Integer.toString(id))
                    .set(stage + "/start_date", "'" + parts.get(0) + "'")
                    .set(stage + "/end_date", "'" + parts.get(1) + "'")
                    .set(stage + "/season_id", parts.get(2));
        }
        return files.table(INFLOWS, perStage(INFLOW_COLUMNS, stages.length, "3,#,80,10", "8,#,40,5"))
                .table(LOADS, perStage(LOAD_COLUMNS, stages.length, "1,#,60,0", "2,#,150,0"));
    }

    /** Declares the twelve months. */
    static TestCase months(TestCase files) {
        files.set(STAGES + "/season_definitions", "{cycle_type: 'monthly', seasons: []}");
        for (int id = 0; id < 12; id++) {
            files.set(
                    STAGES + "/season_definitions/seasons/" + id,
                    "{id: %s, label: 'M', month_start: %s}".formatted(id, id + 1));
        }
        return files;
    }

    /** The twelve months of 2030 as stages. */
    static TestCase year(TestCase files) {
        LocalDate start = LocalDate.of(2030, 1, 1);
        return stages(
                months(files),
                IntStream.range(0, 12)
                        .mapToObj(month -> start.plusMonths(month) + " " + start.plusMonths(month + 1L) + " " + month)
                        .toArray(String[]::new));
    }

    /** Gives hydro 3 a first lag of 0.5 and a residual ratio of 0.8. */
    static TestCase firstOrder(TestCase files, int stages) {
        return files.table(COEFFICIENTS, perStage(COEFFICIENT_COLUMNS, stages, "3,#,1,0.5,0.8"));
    }

    /** The lines of a history of persistent, related rivers that ends with 2029. */
    static List<String> history(int years, boolean windows) {
        List<String> lines = new ArrayList<>();
        lines.add(windows ? "hydro_id,start_date,end_date,value_m3s" : "hydro_id,date,value_m3s");
        DoubleSupplier noise = new Random(11)::nextGaussian;
        double upper = 0;
        double lower = 0;
        for (LocalDate date = LocalDate.of(2030 - years, 1, 1); date.getYear() < 2030; date = date.plusMonths(1)) {
            double shared = noise.getAsDouble();
            upper = 0.7 * upper + 10 * shared;
            lower = 0.5 * lower + 3 * shared + 4 * noise.getAsDouble();
            String dates = windows ? date + "," + date.plusMonths(1) : date.toString();
            lines.add("3," + dates + "," + (80 + date.getMonthValue() + upper));
            lines.add("8," + dates + "," + (40 + lower));
        }
        return lines;
    }

    /** The same rivers, with a skew that puts their means within two deviations of 0. */
    static List<String> skewedHistory(int years) {
        List<String> lines = history(years, false);
        for (int at = 1; at < lines.size(); at++) {
            String line = lines.get(at);
            int comma = line.lastIndexOf(',') + 1;
            double value = Double.parseDouble(line.substring(comma));
            lines.set(at, line.substring(0, comma) + Math.exp(value / (line.startsWith("3,") ? 22 : 10)));
        }
        return lines;
    }

    static TestCase multiplicative(TestCase files) {
        return files.set(CONFIG + "/estimation/noise", "'multiplicative'");
    }

    static TestCase withHistory(TestCase files, List<String> lines) {
        return files.table(HISTORY, lines.toArray(String[]::new));
    }

    /** A year whose whole inflow model is fitted to some history. */
    static TestCase fitted(TestCase files, List<String> history) {
        return withHistory(year(files), history).remove(INFLOWS + ".csv");
    }

    static List<PathSampler.Draw> path(Study study, PathSampler sampler, int path, int paths) {
        PathSampler.Key key = new PathSampler.Key(PathSampler.Purpose.TRAINING, 0, 1, path, paths);
        return sampler.sample(
                study, key, sampler.route(new Graph(study), key, study.horizon().visits().length));
    }

    /** The inflows of hydro 3 that the stage problems see along a path. */
    static double[] inflowsAlong(Study study, List<PathSampler.Draw> draws) {
        InflowProcess process = new InflowProcess(study);
        int[] visits = study.horizon().visits();
        double[] state = new StateLayout(study).initialState();
        double[] seen = new double[visits.length];
        for (int visit = 0; visit < visits.length; visit++) {
            double[] inflows = new double[2];
            double[] next = state.clone();
            process.inflows(visits[visit], state, draws.get(visit).noise().inflow(), inflows);
            process.advance(visits[visit], state, inflows, next);
            state = next;
            seen[visit] = inflows[0];
        }
        return seen;
    }
}
