package io.jusante.engine.training;

import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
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
import io.jusante.engine.stage.StageSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves all the outcomes of several trials, which lead to one stage. Each child's openings are cut into runs, one task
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
    private final Graph graph;
    private final WorkerPool workers;
    private final List<OpeningTour> tours;

    OpeningSweep(Study study, Graph graph, WorkerPool workers) {
        this.graph = graph;
        this.study = study;
        this.workers = workers;
        tours = IntStream.range(0, study.stageCount())
                .mapToObj(stage -> new OpeningTour(study, stage))
                .toList();
    }

    /** The risk-adjusted optimal cost at each trial, in $; infinite where an outcome has no solution. */
    double[] values(Function<Node, StageProblem> problemOf, List<Trial> trials, String occasion) {
        Codec<Double> number = Codec.of(WireWriter::putDouble, WireReader::getDouble);
        return run(problemOf, trials, StageRequest.EXACT, occasion, OpeningSweep::value, number).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    /** Sums up the outcomes of each trial, which come in the order of its fork. */
    <T> List<T> run(
            Function<Node, StageProblem> problemOf,
            List<Trial> trials,
            int pivotLimit,
            String occasion,
            BiFunction<Trial, List<Sensitivity>, T> summary,
            Codec<T> codec) {
        Runs plan = new Runs(problemOf, trials, pivotLimit, occasion);
        if (plan.tasks.size() == trials.size() || dividesWellAmongRanks(trials.size())) {
            // A summary is far smaller than its outcomes, so it is made where they are.
            Bundle<List<T>> runs = (tasks, worker) -> plan.solveAndSumUp(tasks, worker, summary);
            return workers
                    .mapInGroups(
                            plan.tasks.size(),
                            task -> plan.tasks.get(task).trial,
                            () -> StageSolver.BEST_BUNDLE,
                            runs,
                            codec.list())
                    .stream()
                    .flatMap(List::stream)
                    .toList();
        }
        List<List<Sensitivity>> parts =
                workers.mapInBundles(plan.tasks.size(), () -> StageSolver.BEST_BUNDLE, plan::solve, RUN);
        return IntStream.range(0, trials.size())
                .mapToObj(trial -> plan.sumUp(trial, parts::get, summary))
                .toList();
    }

    /** Whether the ranks stay busy although all runs of a trial go to one rank. */
    private boolean dividesWellAmongRanks(int trials) {
        return trials % workers.ranks() == 0 || trials >= TRIALS_PER_RANK_IF_UNEVEN * workers.ranks();
    }

    private static double value(Trial trial, List<Sensitivity> outcomes) {
        return outcomes.stream().allMatch(Sensitivity::isFeasible)
                ? trial.fork().value(costs(outcomes))
                : Double.POSITIVE_INFINITY;
    }

    static double[] costs(List<Sensitivity> outcomes) {
        return outcomes.stream().mapToDouble(Sensitivity::cost).toArray();
    }

    /** Some openings of one branch of a trial. */
    private record Run(int trial, int branch, int[] openings) {}

    /** The tasks of one sweep: the runs of the first trial, then those of the second, and so on. */
    private final class Runs {
        private final Function<Node, StageProblem> problemOf;
        private final List<Trial> trials;
        private final String occasion;
        private final int pivotLimit;
        private final List<Run> tasks = new ArrayList<>();
        private final int[] firstTasks;
        private final int[] solvedByTrial;
        private final AtomicReferenceArray<@Nullable List<Sensitivity>> unsummed;

        Runs(Function<Node, StageProblem> problemOf, List<Trial> trials, int pivotLimit, String occasion) {
            this.problemOf = problemOf;
            this.trials = trials;
            this.pivotLimit = pivotLimit;
            this.occasion = occasion;
            Node anyChild = trials.getFirst().fork().branches().getFirst().node();
            boolean small = problemOf.apply(anyChild).lp().lp().program().entries() < SMALL_LP_ENTRIES;
            int branches =
                    trials.stream().mapToInt(trial -> trial.starts().size()).sum();
            int wanted = Math.ceilDiv(small ? TASKS_WANTED_IF_SMALL : TASKS_WANTED, branches);
            firstTasks = new int[trials.size() + 1];
            solvedByTrial = new int[trials.size()];
            for (int trial = 0; trial < trials.size(); trial++) {
                for (int branch = 0; branch < trials.get(trial).starts().size(); branch++) {
                    plan(trial, branch, wanted);
                }
                firstTasks[trial + 1] = tasks.size();
            }
            unsummed = new AtomicReferenceArray<>(tasks.size());
        }

        private void plan(int trial, int place, int wanted) {
            Fork.Branch branch = trials.get(trial).fork().branches().get(place);
            if (branch.openings() == 1) {
                tasks.add(new Run(trial, place, new int[] {branch.firstOpening()}));
                return;
            }
            int fewest = Math.ceilDiv(branch.openings(), LONGEST_RUN);
            int runs = Math.max(fewest, Math.min(wanted, branch.openings() / SHORTEST_RUN));
            // With fewer runs than wanted, threads would often wait for the last one.
            boolean startAlone = runs > 1 && runs < wanted;
            int start = trials.get(trial).starts().get(place).opening();
            tours.get(branch.node().stage())
                    .runs(start, runs, startAlone)
                    .forEach(openings -> tasks.add(new Run(trial, place, openings)));
        }

        List<List<Sensitivity>> solve(int[] numbers, Worker worker) {
            List<StageRequest> requests = Arrays.stream(numbers)
                    .mapToObj(tasks::get)
                    .map(this::request)
                    .toList();
            return worker.solver().map(requests, (series, _) -> {
                List<Sensitivity> outcomes = new ArrayList<>();
                while (series.hasNext()) {
                    outcomes.add(series.solveNext().sensitivity());
                }
                return outcomes;
            });
        }

        /** Gives a trial's summary for the run that is the last of it to end, and nothing for the others. */
        <T> List<List<T>> solveAndSumUp(int[] numbers, Worker worker, BiFunction<Trial, List<Sensitivity>, T> summary) {
            List<List<Sensitivity>> solved = solve(numbers, worker);
            List<List<T>> summaries = new ArrayList<>();
            for (int member = 0; member < numbers.length; member++) {
                int trial = tasks.get(numbers[member]).trial;
                if (keepAndSeeIfComplete(numbers[member], solved.get(member))) {
                    summaries.add(List.of(sumUp(trial, task -> Objects.requireNonNull(unsummed.get(task)), summary)));
                    forget(trial);
                } else {
                    summaries.add(List.of());
                }
            }
            return summaries;
        }

        /** A task counts once, although it runs again if a summary of its bundle has failed. */
        private synchronized boolean keepAndSeeIfComplete(int task, List<Sensitivity> outcomes) {
            int trial = tasks.get(task).trial;
            if (unsummed.getAndSet(task, outcomes) == null) {
                solvedByTrial[trial]++;
            }
            return solvedByTrial[trial] == firstTasks[trial + 1] - firstTasks[trial];
        }

        private synchronized void forget(int trial) {
            tasksOf(trial).forEach(task -> unsummed.set(task, null));
            solvedByTrial[trial] = 0;
        }

        private IntStream tasksOf(int trial) {
            return IntStream.range(firstTasks[trial], firstTasks[trial + 1]);
        }

        <T> T sumUp(int trial, IntFunction<List<Sensitivity>> byTask, BiFunction<Trial, List<Sensitivity>, T> summary) {
            Fork fork = trials.get(trial).fork();
            Sensitivity[] outcomes = new Sensitivity[fork.outcomeCount()];
            tasksOf(trial).forEach(task -> {
                Run run = tasks.get(task);
                for (int place = 0; place < run.openings.length; place++) {
                    outcomes[fork.outcome(run.branch, run.openings[place])] =
                            byTask.apply(task).get(place);
                }
            });
            return summary.apply(trials.get(trial), List.of(outcomes));
        }

        private StageRequest request(Run run) {
            Trial trial = trials.get(run.trial);
            Node child = trial.fork().branches().get(run.branch).node();
            List<Noise> noises = study.openings(child.stage());
            return new StageRequest(
                    problemOf.apply(child),
                    trial.state(),
                    Arrays.stream(run.openings).mapToObj(noises::get).toList(),
                    trial.starts().get(run.branch).basis(),
                    pivotLimit,
                    place -> occasion + ", from path " + trial.path() + ", "
                            + graph.describe(child, run.openings[place]));
        }
    }
}
