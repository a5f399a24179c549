package io.jusante.engine.simulation;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.simulation.table.ScenarioTables;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageSolution;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Basis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Simulates scenarios. What one gives depends on the policy, the study and its number, and not on which thread or rank
 * takes it or on which others are simulated with it.
 */
public final class Simulator {
    private static final int PILOTS = Integer.getInteger("pilots", 1);

    private final Study study;
    private final SimulatedProblems problems;
    private final PathWalker walker;
    private final StateLayout layout;
    private final long randomStream;
    private final int scenarios;

    /** @param scenarios how many the whole simulation has */
    public Simulator(Study study, SimulatedProblems problems, PathSampler sampler, long randomStream, int scenarios) {
        this.study = study;
        this.problems = problems;
        this.randomStream = randomStream;
        this.scenarios = scenarios;
        walker = new PathWalker(study, sampler);
        layout = new StateLayout(study);
    }

    /** Simulates the wanted scenarios, each into the sink of the rank that takes it. It throws what the crew does. */
    public void run(Crew crew, BitSet wanted, ScenarioSink sink) {
        if (wanted.isEmpty()) {
            return;
        }
        int pilotCount = Math.min(scenarios, PILOTS);
        List<Pilot> pilots = crew.map(
                pilotCount,
                (scenario, worker) -> simulate(scenario, worker, List.of(), wanted.get(scenario) ? sink : null),
                Pilot.CODEC);
        int[] others =
                wanted.stream().filter(scenario -> scenario >= pilotCount).toArray();
        crew.map(
                others.length,
                (index, worker) -> {
                    simulate(others[index], worker, pilots, sink);
                    return new byte[0];
                },
                Codec.BYTES);
    }

    private Pilot simulate(int scenario, Worker worker, List<Pilot> pilots, @Nullable ScenarioSink sink) {
        ScenarioTables tables = sink == null ? null : sink.borrow();
        Reader reader = new Reader(pilots, tables);
        PathSampler.Key key = new PathSampler.Key(PathSampler.Purpose.SIMULATION, randomStream, 0, scenario, scenarios);
        PathWalker.Walk walk = walker.walk(worker.solver(), key, "scenario " + scenario, reader);
        if (sink != null && tables != null) {
            sink.accept(scenario, walk.cost(), tables);
        }
        return new Pilot(reader.bases, reader.states);
    }

    private final class Reader implements PathWalker.Guide {
        private final List<Pilot> pilots;
        private final @Nullable ScenarioTables tables;
        private final List<Basis> bases = new ArrayList<>();
        private final List<double[]> states = new ArrayList<>();

        Reader(List<Pilot> pilots, @Nullable ScenarioTables tables) {
            this.pilots = pilots;
            this.tables = tables;
        }

        @Override
        public StageProblem problem(int stage, double[] incoming) {
            states.add(incoming);
            return problems.at(stage, incoming);
        }

        @Override
        public @Nullable Basis start(int stage) {
            return pilots.isEmpty() ? null : pilots.getFirst().bases().get(states.size() - 1);
        }

        @Override
        public void arrive(int visit, StageSolution solution, double discount) {
            if (pilots.isEmpty()) {
                bases.add(solution.basis());
            }
            if (tables != null) {
                SolvedStage solved =
                        new SolvedStage(study, visit, study.stage(solution.lp().stage()), solution);
                StageResults.read(solved, layout, discount, tables);
            }
        }
    }
}
