package io.jusante.engine.training;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Bundle;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.WireReader;
import io.jusante.engine.parallel.WireWriter;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.stage.Sensitivity;
import io.jusante.engine.stage.Shortfall;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageRequest;
import io.jusante.engine.stage.StageSeries;
import io.jusante.engine.stage.StageSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a stage for all its openings at each of several states. The openings of a state are cut into runs, one task
 * each, by the sizes of the problem alone.
 */
final class OpeningSweep {
    private static final int LONGEST_RUN = 32;
    private static final int SHORTEST_RUN = 5;
    private static final int TASKS_WANTED = 16;
    private static final int TRIALS_PER_RANK_IF_UNEVEN = 8;
    // Setting up a task costs as much as several solves of an LP with fewer entries than this.
    private static final int SMALL_LP_ENTRIES = 500;
    private static final int TASKS_WANTED_IF_SMALL = 2;

    private static final Codec<Shortfall> SHORTFALL = Codec.of(
            (wire, shortfall) -> wire.putDouble(shortfall.depth()).putDoubles(shortfall.rowWeights()),
            wire -> new Shortfall(wire.getDouble(), wire.getDoubles()));
    private static final Codec<List<Sensitivity>> RUN = Codec.<Sensitivity>of(
                    (wire, result) -> wire.putDouble(result.cost())
                            .putDoubles(result.rowDuals())
                            .putInts(result.cutSlots())
                            .putDoubles(result.cutWeights())
                            .putList(result.shortfalls(), SHORTFALL),
                    wire -> new Sensitivity(
                            wire.getDouble(),
                            wire.getDoubles(),
                            wire.getInts(),
                            wire.getDoubles(),
                            wire.getList(SHORTFALL)))
            .list();

    private final Study study;
    private final WorkerPool workers;
    private final List<OpeningTour> tours;

    OpeningSweep(Study study, WorkerPool workers) {
        this.study = study;
        this.workers = workers;
        tours = IntStream.range(0, study.stageCount())
                .mapToObj(stage -> new OpeningTour(study, stage))
                .toList();
    }

    /** The risk-adjusted optimal cost at each trial, in $; infinite where an opening has no solution. */
    double[] values(StageProblem problem, List<Trial> trials, RiskAversion risk, String occasion) {
        Codec<Double> number = Codec.of(WireWriter::putDouble, WireReader::getDouble);
        return run(problem, trials, StageRequest.EXACT, occasion, (_, outcomes) -> value(outcomes, risk), number)
                .stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Sums up the outcomes of each trial, which come in the order of the openings. */
    <T> List<T> run(
            StageProblem problem,
            List<Trial> trials,
            int pivotLimit,
            String occasion,
            BiFunction<Trial, List<Sensitivity>, T> summary,
            Codec<T> codec) {
        Runs plan = new Runs(problem, trials, pivotLimit, occasion);
        if (plan.perTrial == 1 || dividesWellAmongRanks(trials.size())) {
            // A summary is far smaller than its outcomes, so it is made where they are.
            Bundle<List<T>> runs = (tasks, worker) -> plan.solveAndSumUp(tasks, worker, summary);
            return workers
                    .mapInGroups(trials.size(), plan.perTrial, () -> StageSolver.BEST_BUNDLE, runs, codec.list())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        }
        List<List<Sensitivity>> parts =
                workers.mapInBundles(trials.size() * plan.perTrial, () -> StageSolver.BEST_BUNDLE, plan::solve, RUN);
        return IntStream.range(0, trials.size())
                .mapToObj(trial -> plan.sumUp(trial, parts::get, summary))
                .toList();
    }

    /** Whether the ranks stay busy although all runs of a trial go to one rank. */
    private boolean dividesWellAmongRanks(int trials) {
        return trials % workers.ranks() == 0 || trials >= TRIALS_PER_RANK_IF_UNEVEN * workers.ranks();
    }

    private static double value(List<Sensitivity> outcomes, RiskAversion risk) {
        return outcomes.stream().allMatch(Sensitivity::isFeasible)
                ? risk.value(costs(outcomes))
                : Double.POSITIVE_INFINITY;
    }

    static double[] costs(List<Sensitivity> outcomes) {
        return outcomes.stream().mapToDouble(Sensitivity::cost).toArray();
    }

    /** The tasks of one sweep: the runs of the first trial, then those of the second, and so on. */
    private final class Runs {
        private final StageProblem problem;
        private final List<Trial> trials;
        private final String occasion;
        private final List<Noise> noises;
        private final List<int[]> openingsByTask = new ArrayList<>();
        private final int pivotLimit;
        private final int perTrial;
        private final AtomicReferenceArray<@Nullable List<Sensitivity>> unsummed;

        Runs(StageProblem problem, List<Trial> trials, int pivotLimit, String occasion) {
            this.pivotLimit = pivotLimit;
            this.problem = problem;
            this.trials = trials;
            this.occasion = occasion;
            int stage = problem.lp().stage();
            noises = study.uncertainty().stages().get(stage).openings();

            boolean small = problem.lp().lp().program().entries() < SMALL_LP_ENTRIES;
            int wanted = Math.ceilDiv(small ? TASKS_WANTED_IF_SMALL : TASKS_WANTED, trials.size());
            int fewest = Math.ceilDiv(noises.size(), LONGEST_RUN);
            int runs = Math.max(fewest, Math.min(wanted, noises.size() / SHORTEST_RUN));
            // With fewer runs than wanted, threads would often wait for the last one.
            boolean startAlone = runs > 1 && runs < wanted;
            for (Trial trial : trials) {
                openingsByTask.addAll(tours.get(stage).runs(trial.opening(), runs, startAlone));
            }
            perTrial = openingsByTask.size() / trials.size();
            unsummed = new AtomicReferenceArray<>(openingsByTask.size());
        }

        List<List<Sensitivity>> solve(int[] tasks, Worker worker) {
            List<StageRequest> requests =
                    Arrays.stream(tasks).mapToObj(this::request).toList();
            List<List<Sensitivity>> solved = new ArrayList<>();
            for (StageSeries series : worker.solver().begin(requests)) {
                List<Sensitivity> outcomes = new ArrayList<>();
                while (series.hasNext()) {
                    outcomes.add(series.solveNext().sensitivity());
                }
                solved.add(outcomes);
            }
            return solved;
        }

        /** Gives a trial's summary for the run that is the last of it to end, and nothing for the others. */
        <T> List<List<T>> solveAndSumUp(int[] tasks, Worker worker, BiFunction<Trial, List<Sensitivity>, T> summary) {
            List<List<Sensitivity>> solved = solve(tasks, worker);
            List<List<T>> summaries = new ArrayList<>();
            for (int member = 0; member < tasks.length; member++) {
                int trial = tasks[member] / perTrial;
                if (keepAndSeeIfComplete(tasks[member], solved.get(member))) {
                    summaries.add(List.of(sumUp(trial, task -> Objects.requireNonNull(unsummed.get(task)), summary)));
                    tasksOf(trial).forEach(task -> unsummed.set(task, null));
                } else {
                    summaries.add(List.of());
                }
            }
            return summaries;
        }

        private synchronized boolean keepAndSeeIfComplete(int task, List<Sensitivity> outcomes) {
            unsummed.set(task, outcomes);
            return tasksOf(task / perTrial).allMatch(sibling -> unsummed.get(sibling) != null);
        }

        private IntStream tasksOf(int trial) {
            return IntStream.range(trial * perTrial, (trial + 1) * perTrial);
        }

        <T> T sumUp(int trial, IntFunction<List<Sensitivity>> byTask, BiFunction<Trial, List<Sensitivity>, T> summary) {
            Sensitivity[] outcomes = new Sensitivity[noises.size()];
            for (int task = trial * perTrial; task < (trial + 1) * perTrial; task++) {
                int[] openings = openingsByTask.get(task);
                for (int place = 0; place < openings.length; place++) {
                    outcomes[openings[place]] = byTask.apply(task).get(place);
                }
            }
            return summary.apply(trials.get(trial), List.of(outcomes));
        }

        private StageRequest request(int task) {
            Trial trial = trials.get(task / perTrial);
            int[] openings = openingsByTask.get(task);
            return new StageRequest(
                    problem,
                    trial.state(),
                    Arrays.stream(openings).mapToObj(noises::get).toList(),
                    trial.start(),
                    pivotLimit,
                    place -> occasion + ", from path " + trial.path() + ", opening " + openings[place]);
        }
    }
}
