package io.jusante.engine.simulation;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Bundle;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.parallel.WorkerPool;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageSolver;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Policy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Simulates scenarios. What one gives depends on the policy, the study and its number, and not on which thread or rank
 * takes it or on which others are simulated with it.
 *
 * <p>So no solve starts where a thread's last one ended. The first scenario starts from the bases of training,
 * the next few start from it, and all the rest start from these reference scenarios. A simulation that goes on after a
 * stop solves them again.
 *
 * <p>An enumerated simulation has no references. Every solve of a node starts from its basis of training, so that all the
 * scenarios through it take the same decisions there, even where others are as good.
 */
public final class Simulator {
    private static final int MOST_REFERENCES = 32;
    private static final int SCENARIOS_PER_REFERENCE = 4;

    private final Study study;
    private final SimulatedProblems problems;
    private final PathWalker walker;
    private final Policy policy;
    private final ScenarioPaths paths;
    private final StateLayout layout;

    /** A reference scenario keeps its bases, and has no results if it has been written before. */
    private record Scenario(
            int number,
            @Nullable StageResults results,
            @Nullable ReferenceScenario reference) {}

    /** @param scenarios how many the whole simulation has */
    public Simulator(Study study, SimulatedProblems problems, PathSampler sampler, Policy policy, int scenarios) {
        this.study = study;
        this.problems = problems;
        this.policy = policy;
        paths = new ScenarioPaths(study, sampler, policy, scenarios);
        walker = new PathWalker(study, sampler);
        layout = new StateLayout(study);
    }

    /** Simulates the wanted scenarios, each into the sink of the rank that takes it. It throws what the workers do. */
    public void run(WorkerPool workers, BitSet wanted, ScenarioSink sink) {
        int referenceCount = Math.min(wanted.length(), referenceCount());
        IntSupplier bundleSize = () -> Math.min(StageSolver.BEST_BUNDLE, sink.allowance());
        List<ReferenceScenario> references = new ArrayList<>();
        while (references.size() < referenceCount) {
            int count = references.isEmpty() ? 1 : referenceCount - references.size();
            references.addAll(workers.mapInBundles(
                    count, bundleSize, nextReferences(references, wanted, sink), ReferenceScenario.CODEC));
        }
        int[] others =
                wanted.stream().filter(scenario -> scenario >= referenceCount).toArray();
        workers.mapInBundles(others.length, bundleSize, remaining(references, others, sink), Codec.BYTES);
    }

    private int referenceCount() {
        return paths.isEnumerated() ? 0 : Math.clamp(paths.count() / SCENARIOS_PER_REFERENCE, 1, MOST_REFERENCES);
    }

    private Bundle<ReferenceScenario> nextReferences(
            List<ReferenceScenario> earlier, BitSet wanted, ScenarioSink sink) {
        StartingBases starts = new StartingBases(study, policy, earlier);
        int first = earlier.size();
        return (indices, worker) -> {
            List<ReferenceScenario> next = Stream.generate(ReferenceScenario::new)
                    .limit(indices.length)
                    .toList();
            List<Scenario> bundle = new ArrayList<>();
            for (int place = 0; place < indices.length; place++) {
                int number = first + indices[place];
                bundle.add(new Scenario(number, wanted.get(number) ? resultsFor(sink) : null, next.get(place)));
            }
            simulate(bundle, worker, starts, sink);
            return next;
        };
    }

    private Bundle<byte[]> remaining(List<ReferenceScenario> references, int[] numbers, ScenarioSink sink) {
        StartingBases starts = new StartingBases(study, policy, references);
        return (indices, worker) -> {
            List<Scenario> bundle = Arrays.stream(indices)
                    .mapToObj(index -> new Scenario(numbers[index], resultsFor(sink), null))
                    .toList();
            simulate(bundle, worker, starts, sink);
            return Collections.nCopies(indices.length, new byte[0]);
        };
    }

    private StageResults resultsFor(ScenarioSink sink) {
        return new StageResults(study, layout, sink.borrow());
    }

    private void simulate(List<Scenario> bundle, Worker worker, StartingBases starts, ScenarioSink sink) {
        double[] costs = walker.walk(
                worker.solver(),
                bundle.stream().map(scenario -> samplePath(scenario, starts)).toList());
        for (int place = 0; place < costs.length; place++) {
            Scenario scenario = bundle.get(place);
            if (scenario.results != null) {
                sink.accept(scenario.number, costs[place], scenario.results.tables());
            }
        }
    }

    private PathWalker.SamplePath samplePath(Scenario scenario, StartingBases starts) {
        List<PathSampler.Draw> draws = walker.draws(paths.key(scenario.number));
        if (scenario.results != null) {
            scenario.results
                    .tables()
                    .follow(draws.stream().map(PathSampler.Draw::node).toList());
        }
        ScenarioVisitor visitor =
                new ScenarioVisitor(problems, starts, draws, paths.steps(), scenario.results, scenario.reference);
        return new PathWalker.SamplePath("scenario " + scenario.number, draws, visitor);
    }
}
