package io.jusante.engine.simulation;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Bundle;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.parallel.Worker;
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
 * the next few start from it, and all the rest start from these pilots. A simulation that goes on after a stop solves
 * its pilots again.
 */
public final class Simulator {
    private static final int MOST_PILOTS = 32;
    private static final int SCENARIOS_PER_PILOT = 4;

    private final Study study;
    private final SimulatedProblems problems;
    private final PathWalker walker;
    private final Policy policy;
    private final int scenarios;
    private final StateLayout layout;

    /** A pilot has a trail, and no results if it has been written before. */
    private record Scenario(
            int number,
            @Nullable StageResults results,
            @Nullable Pilot trail) {}

    /** @param scenarios how many the whole simulation has */
    public Simulator(Study study, SimulatedProblems problems, PathSampler sampler, Policy policy, int scenarios) {
        this.study = study;
        this.problems = problems;
        this.policy = policy;
        this.scenarios = scenarios;
        walker = new PathWalker(study, sampler);
        layout = new StateLayout(study);
    }

    /** Simulates the wanted scenarios, each into the sink of the rank that takes it. It throws what the crew does. */
    public void run(Crew crew, BitSet wanted, ScenarioSink sink) {
        int pilotCount = Math.min(wanted.length(), Math.clamp(scenarios / SCENARIOS_PER_PILOT, 1, MOST_PILOTS));
        IntSupplier abreast = () -> Math.min(StageSolver.BEST_BUNDLE, sink.allowance());
        List<Pilot> pilots = new ArrayList<>();
        while (pilots.size() < pilotCount) {
            int count = pilots.isEmpty() ? 1 : pilotCount - pilots.size();
            pilots.addAll(crew.mapInBundles(count, abreast, nextPilots(pilots, wanted, sink), Pilot.CODEC));
        }
        int[] others =
                wanted.stream().filter(scenario -> scenario >= pilotCount).toArray();
        crew.mapInBundles(others.length, abreast, followers(pilots, others, sink), Codec.BYTES);
    }

    private Bundle<Pilot> nextPilots(List<Pilot> earlier, BitSet wanted, ScenarioSink sink) {
        StartingBases starts = new StartingBases(study, policy, earlier);
        int first = earlier.size();
        return (indices, worker) -> {
            List<Pilot> trails =
                    Stream.generate(Pilot::new).limit(indices.length).toList();
            List<Scenario> bundle = new ArrayList<>();
            for (int place = 0; place < indices.length; place++) {
                int number = first + indices[place];
                bundle.add(new Scenario(number, wanted.get(number) ? resultsFor(sink) : null, trails.get(place)));
            }
            simulate(bundle, worker, starts, sink);
            return trails;
        };
    }

    private Bundle<byte[]> followers(List<Pilot> pilots, int[] numbers, ScenarioSink sink) {
        StartingBases starts = new StartingBases(study, policy, pilots);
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
                bundle.stream().map(scenario -> route(scenario, starts)).toList());
        for (int place = 0; place < costs.length; place++) {
            Scenario scenario = bundle.get(place);
            if (scenario.results != null) {
                sink.accept(scenario.number, costs[place], scenario.results.tables());
            }
        }
    }

    private PathWalker.Route route(Scenario scenario, StartingBases starts) {
        List<PathSampler.Draw> draws = walker.draws(new PathSampler.Key(
                PathSampler.Purpose.SIMULATION, policy.randomStream(), 0, scenario.number, scenarios));
        ScenarioGuide guide = new ScenarioGuide(
                problems, starts, draws, study.horizon().visits().length, scenario.results, scenario.trail);
        return new PathWalker.Route("scenario " + scenario.number, draws, guide);
    }
}
