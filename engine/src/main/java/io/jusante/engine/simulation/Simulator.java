package io.jusante.engine.simulation;

import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.parallel.Codec;
import io.jusante.engine.parallel.Crew;
import io.jusante.engine.parallel.Task;
import io.jusante.engine.parallel.Worker;
import io.jusante.engine.simulation.table.ScenarioTables;
import io.jusante.engine.stage.PathWalker;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.policy.Policy;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
    private final PathSampler sampler;
    private final Policy policy;
    private final int scenarios;
    private final int[] visits;
    private final StateLayout layout;

    /** @param scenarios how many the whole simulation has */
    public Simulator(Study study, SimulatedProblems problems, PathSampler sampler, Policy policy, int scenarios) {
        this.study = study;
        this.problems = problems;
        this.sampler = sampler;
        this.policy = policy;
        this.scenarios = scenarios;
        visits = study.horizon().visits();
        layout = new StateLayout(study);
    }

    /** Simulates the wanted scenarios, each into the sink of the rank that takes it. It throws what the crew does. */
    public void run(Crew crew, BitSet wanted, ScenarioSink sink) {
        int pilotCount = Math.min(wanted.length(), Math.clamp(scenarios / SCENARIOS_PER_PILOT, 1, MOST_PILOTS));
        List<Pilot> pilots = new ArrayList<>();
        while (pilots.size() < pilotCount) {
            int first = pilots.size();
            StartingBases starts = new StartingBases(study, policy, pilots);
            Task<Pilot> fly = (index, worker) -> {
                Pilot trail = new Pilot();
                simulate(first + index, worker, starts, trail, wanted.get(first + index) ? sink : null);
                return trail;
            };
            pilots.addAll(crew.map(first == 0 ? 1 : pilotCount - first, fly, Pilot.CODEC));
        }
        StartingBases starts = new StartingBases(study, policy, pilots);
        int[] others =
                wanted.stream().filter(scenario -> scenario >= pilotCount).toArray();
        Task<byte[]> follow = (index, worker) -> {
            simulate(others[index], worker, starts, null, sink);
            return new byte[0];
        };
        crew.map(others.length, follow, Codec.BYTES);
    }

    private void simulate(
            int scenario, Worker worker, StartingBases starts, @Nullable Pilot trail, @Nullable ScenarioSink sink) {
        PathSampler.Key key =
                new PathSampler.Key(PathSampler.Purpose.SIMULATION, policy.randomStream(), 0, scenario, scenarios);
        // The guide needs the draws before the walk reaches them.
        List<PathSampler.Draw> draws = sampler.sample(study, key, visits);
        PathWalker walker = new PathWalker(study, (_, _, _) -> draws);
        ScenarioTables tables = sink == null ? null : sink.borrow();
        ScenarioGuide guide = new ScenarioGuide(
                problems, starts, draws, tables == null ? (_, _, _) -> {} : readerInto(tables), trail);
        double cost =
                walker.walk(worker.solver(), key, "scenario " + scenario, guide).cost();
        if (sink != null && tables != null) {
            sink.accept(scenario, cost, tables);
        }
    }

    private ScenarioGuide.PathObserver readerInto(ScenarioTables tables) {
        return (step, solution, discount) -> {
            SolvedStage solved = new SolvedStage(study, step, study.stage(visits[step]), solution);
            StageResults.read(solved, layout, discount, tables);
        };
    }
}
