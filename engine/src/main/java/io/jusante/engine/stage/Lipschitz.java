package io.jusante.engine.stage;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.solver.SolverException;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Slopes that the future cost never exceeds, by stage and then by outgoing state variable, in $ per unit. */
public final class Lipschitz {
    /** A slope that only the discount holds back needs some 20 / (1 - D) turns of a cycle to settle. */
    private static final int SPARE_TURNS = 100;

    private static final int MOST_TURNS = 10_000_000;
    private static final double SETTLED = 1e-9;

    private final Study study;
    private final Graph graph;
    private final StateLayout layout;
    private final int hydros;
    private final List<MarginalCosts> marginals;

    private Lipschitz(Study study) {
        this.study = study;
        graph = new Graph(study);
        layout = new StateLayout(study);
        hydros = study.system().hydros().size();
        marginals = IntStream.range(0, study.stageCount())
                .mapToObj(stage -> MarginalCosts.of(study, stage))
                .toList();
    }

    /**
     * Derives the slopes from the study's prices. A hard limit can make the cost steeper than any price, so no slope
     * is taken lower than the steepest of the policy's cuts either.
     */
    public static double[][] of(Study study, Policy policy, InnerBoundSettings settings) {

        Lipschitz lipschitz = new Lipschitz(study);
        double[][] slopes = new double[study.stageCount()][policy.stateDimension()];
        for (int pool = 0; pool < policy.pools().size(); pool++) {
            raiseToCuts(
                    slopes[lipschitz.graph.owner(pool).stage()],
                    policy.pool(pool).cuts());
        }
        boolean derived = lipschitz.settle(slopes);
        for (double[] stage : slopes) {
            Arrays.setAll(stage, state -> derived ? stage[state] * settings.lipschitzScale() : fallback(settings));
        }
        return slopes;
    }

    /** False if the slopes grow from one turn of the cycle to the next without end. */
    public static boolean canBeDerived(Study study) {
        return new Lipschitz(study).settle(new double[study.stageCount()][new StateLayout(study).dimension()]);
    }

    /** Raises the slopes until they hold, and says whether they came to. */
    private boolean settle(double[][] slopes) {
        double turns = Math.min(
                MOST_TURNS,
                SPARE_TURNS * (SPARE_TURNS + 1 / (1 - study.horizon().cycleDiscount())));
        for (int turn = 0; turn < turns; turn++) {
            boolean rising = raise(slopes);
            if (!Arrays.stream(slopes).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
                return false;
            }
            if (!rising) {
                return true;
            }
        }
        return false;
    }

    private static double fallback(InnerBoundSettings settings) {
        Double fallback = settings.fallbackLipschitz();
        if (fallback == null) {
            throw new SolverException("no Lipschitz constant can be derived for the upper bound, as the effect of an"
                    + " inflow does not die out; set upper_bound_evaluation.lipschitz.fallback_value");
        }
        return fallback;
    }

    private static void raiseToCuts(double[] steepest, CutPool cuts) {
        double[] slopes = new double[steepest.length];
        for (int slot = 0; slot < cuts.size(); slot++) {
            cuts.readSlopes(slot, 0, slopes);
            for (int state = 0; state < slopes.length; state++) {
                steepest[state] = Math.max(steepest[state], Math.abs(slopes[state]) * Cut.DOLLARS_PER_UNIT);
            }
        }
    }

    /** One pass from the last stage to the first. Says whether any slope rose. */
    private boolean raise(double[][] slopes) {
        boolean rising = false;
        for (int stage = study.stageCount() - 1; stage >= 0; stage--) {
            int next = study.horizon().next(stage);
            if (next != Horizon.END) {
                double[] entering = entering(next, graph.at(stage), slopes[next]);
                for (int state = 0; state < entering.length; state++) {
                    rising |= !(entering[state] <= slopes[stage][state] * (1 + SETTLED));
                    slopes[stage][state] = Math.max(slopes[stage][state], entering[state]);
                }
            }
        }
        return rising;
    }

    /** The slopes in the state that enters a stage, given those in the state that leaves it. */
    private double[] entering(int stage, List<Node> parents, double[] leaving) {
        double discount = study.stage(stage).discount();
        double[] later = Arrays.stream(leaving).map(slope -> discount * slope).toArray();
        MarginalCosts now = marginals.get(stage);
        double[] slopes = new double[later.length];
        for (int hydro = 0; hydro < hydros; hydro++) {
            slopes[layout.storage(hydro)] = perHm3(now, hydro, later);
            addInTransit(hydro, later, slopes);
            addMemory(stage, hydro, noiseFactor(stage, hydro, parents), later, slopes);
        }
        for (StateLayout.Slot slot : layout.declared()) {
            if (!(slot.owner() instanceof Hydro)) {
                slopes[slot.index()] = declaredSlope(Kinds.of(slot.owner().getClass()), slot, now, later);
            }
        }
        return slopes;
    }

    private static <E extends Entity> double declaredSlope(
            EquipmentKind<E, ?> kind, StateLayout.Slot slot, MarginalCosts now, double[] later) {
        int first = slot.index() - slot.number();
        return kind.steepestSlope(
                kind.type().cast(slot.owner()), slot.number(), now.margins(), state -> later[first + state]);
    }

    /** A hm3 is either kept or released, so a plant's turbines count once, however many stages it waits for them. */
    private double perHm3(MarginalCosts now, int hydro, double[] later) {
        boolean circulates = now.circulates(hydro);
        double keptBelow = now.reach(hydro).stream()
                .filter(plant -> plant != hydro || circulates)
                .mapToDouble(plant -> steepestAt(plant, later))
                .max()
                .orElse(0);
        return now.perHm3Held(hydro) + Math.max(later[layout.storage(hydro)], now.perHm3Released(hydro) + keptBelow);
    }

    /** In the water that a plant holds, or that is on its way there. */
    private double steepestAt(int hydro, double[] slopes) {
        double steepest = slopes[layout.storage(hydro)];
        for (int lag = 1; lag <= transitLags(hydro); lag++) {
            steepest = Math.max(steepest, slopes[layout.inTransit(hydro, lag)]);
        }
        return steepest;
    }

    /** Water that is due counts like water in store. Any other moves up the queue. */
    private void addInTransit(int hydro, double[] later, double[] slopes) {
        for (int lag = 1; lag <= transitLags(hydro); lag++) {
            slopes[layout.inTransit(hydro, lag)] =
                    lag == 1 ? slopes[layout.storage(hydro)] : later[layout.inTransit(hydro, lag - 1)];
        }
    }

    private int transitLags(int hydro) {
        return study.system().hydros().get(hydro).transitLags();
    }

    /** The most that the risk measure's weights can make of the openings' factors on the lags. */
    private double noiseFactor(int stage, int hydro, List<Node> parents) {
        StageUncertainty random = study.uncertainty().stages().get(stage);
        if (!random.inflow().isMultiplicative()) {
            return 1;
        }
        double most = 0;
        for (Node parent : parents) {
            Fork fork = graph.after(parent);
            double[] factors = fork.outcomes().stream()
                    .map(outcome -> random.openings().get(outcome.opening()))
                    .mapToDouble(opening -> random.inflow().factor(hydro, opening.inflow()[hydro]))
                    .toArray();
            most = Math.max(most, fork.value(factors));
        }
        return most;
    }

    private void addMemory(int stage, int hydro, double noiseFactor, double[] later, double[] slopes) {
        Uncertainty uncertainty = study.uncertainty();
        StageUncertainty random = uncertainty.stages().get(stage);
        double perInflow = Stage.HM3_PER_M3S_HOUR * study.stage(stage).hours() * slopes[layout.storage(hydro)];
        for (int slot = 0; slot < uncertainty.memorySlots(); slot++) {
            double remembered = later[layout.memory(slot, hydro)];
            perInflow += Math.abs(random.transition().fromInflow()[slot]) * remembered;
            for (int source = 0; source < uncertainty.memorySlots(); source++) {
                slopes[layout.memory(source, hydro)] +=
                        Math.abs(random.transition().fromMemory()[slot][source]) * remembered;
            }
        }
        for (int lag = 0; lag < uncertainty.lags(); lag++) {
            slopes[layout.memory(lag, hydro)] +=
                    Math.abs(random.inflow().lagWeights()[lag][hydro]) * noiseFactor * perInflow;
        }
    }
}
