package io.jusante.engine.training;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.parallel.Task;
import io.jusante.engine.parallel.WireReader;
import io.jusante.engine.parallel.WireWriter;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Solves a stage for all its openings at each of several states. The openings of a state are cut into runs, one task
 * each, by the sizes of the problem alone.
 */
final class OpeningSweep {
    private static final int LONGEST_RUN = 32;
    private static final int SHORTEST_RUN = 5;
    private static final int TASKS_WANTED = 16;
    // Setting up a task costs as much as several solves of an LP with fewer entries than this.
    private static final int SMALL_LP_ENTRIES = 500;
    private static final int TASKS_WANTED_IF_SMALL = 2;

    private static final Codec<List<Sensitivity>> RUN = Codec.<Sensitivity>of(
                    (wire, result) -> wire.putDouble(result.cost())
                            .putDoubles(result.rowDuals())
                            .putInts(result.cutSlots())
                            .putDoubles(result.cutWeights()),
                    wire -> new Sensitivity(wire.getDouble(), wire.getDoubles(), wire.getInts(), wire.getDoubles()))
            .list();

    private final Study study;
    private final Crew crew;
    private final List<OpeningTour> tours;

    OpeningSweep(Study study, Crew crew) {
        this.study = study;
        this.crew = crew;
        tours = IntStream.range(0, study.stageCount())
                .mapToObj(stage -> new OpeningTour(study, stage))
                .toList();
    }

    /** The risk-adjusted optimal cost at each trial, in $. */
    double[] values(StageProblem problem, List<Trial> trials, RiskAversion risk, String occasion) {
        Codec<Double> number = Codec.of(WireWriter::putDouble, WireReader::getDouble);
        return run(problem, trials, occasion, (_, outcomes) -> risk.value(costs(outcomes)), number).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Sums up the outcomes of each trial, which come in the order of the openings. */
    <T> List<T> run(
            StageProblem problem,
            List<Trial> trials,
            String occasion,
            BiFunction<Trial, List<Sensitivity>, T> summary,
            Codec<T> codec) {
        int runs = runsPerTrial(problem, trials.size());
        Runs plan = new Runs(problem, runs, occasion);
        if (runs == 1) {
            // A summary is far smaller than its outcomes, so it is made where they are.
            Task<T> whole = (index, worker) -> {
                Trial trial = trials.get(index);
                return summary.apply(trial, plan.inOpeningOrder(trial, List.of(plan.solve(trial, 0, worker))));
            };
            return crew.map(trials.size(), whole, codec);
        }
        // With this numbering each rank gets runs of many trials, and the first runs are begun first.
        Task<List<Sensitivity>> part = (index, worker) -> plan.solve(trials.get(index / runs), index % runs, worker);
        List<List<Sensitivity>> parts = crew.map(trials.size() * runs, part, RUN);
        List<T> summaries = new ArrayList<>();
        for (int index = 0; index < trials.size(); index++) {
            Trial trial = trials.get(index);
            summaries.add(summary.apply(
                    trial, plan.inOpeningOrder(trial, parts.subList(index * runs, (index + 1) * runs))));
        }
        return summaries;
    }

    static double[] costs(List<Sensitivity> outcomes) {
        return outcomes.stream().mapToDouble(Sensitivity::cost).toArray();
    }

    private int runsPerTrial(StageProblem problem, int trials) {
        int openings = openings(problem).size();
        boolean small = problem.lp().lp().program().entries() < SMALL_LP_ENTRIES;
        int wanted = Math.ceilDiv(small ? TASKS_WANTED_IF_SMALL : TASKS_WANTED, trials);
        return Math.max(Math.ceilDiv(openings, LONGEST_RUN), Math.min(wanted, openings / SHORTEST_RUN));
    }

    private List<Noise> openings(StageProblem problem) {
        return study.uncertainty().stages().get(problem.lp().stage()).openings();
    }

    /** One stage's tour, cut into runs. */
    private final class Runs {
        private final StageProblem problem;
        private final int count;
        private final String occasion;
        private final OpeningTour tour;

        Runs(StageProblem problem, int count, String occasion) {
            this.problem = problem;
            this.count = count;
            this.occasion = occasion;
            tour = tours.get(problem.lp().stage());
        }

        List<Sensitivity> solve(Trial trial, int run, Worker worker) {
            int[] openings = openingsOf(trial, run);
            List<Noise> noises =
                    Arrays.stream(openings).mapToObj(openings(problem)::get).toList();
            IntFunction<String> name =
                    place -> occasion + ", from path " + trial.path() + ", opening " + openings[place];
            StageSeries series = worker.solver().begin(problem, trial.state(), noises, trial.start(), name);
            List<Sensitivity> outcomes = new ArrayList<>(openings.length);
            for (int place = 0; place < openings.length; place++) {
                outcomes.add(series.solveNext().sensitivity());
            }
            return outcomes;
        }

        List<Sensitivity> inOpeningOrder(Trial trial, List<List<Sensitivity>> runs) {
            Sensitivity[] outcomes = new Sensitivity[openings(problem).size()];
            for (int run = 0; run < count; run++) {
                int[] openings = openingsOf(trial, run);
                for (int place = 0; place < openings.length; place++) {
                    outcomes[openings[place]] = runs.get(run).get(place);
                }
            }
            return List.of(outcomes);
        }

        /** The tour is closed, so its far half is walked backwards: both ends are next to the starting basis. */
        private int[] openingsOf(Trial trial, int run) {
            int[] all = tour.from(trial.opening());
            int first = (int) ((long) run * all.length / count);
            int end = (int) ((run + 1L) * all.length / count);
            boolean backwards = 2 * run >= count;
            return IntStream.range(0, end - first)
                    .map(step -> all[backwards ? end - 1 - step : first + step])
                    .toArray();
        }
    }
}
