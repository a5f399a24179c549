package io.jusante.engine.simulation;

import io.jusante.engine.model.Graph;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.policy.Basis;
import io.jusante.policy.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Starts each solve from the basis of the reference scenario that met the most similar conditions at that node: how full each
 * reservoir was, and how much of each plant's turbines its inflow would take. Those decide which bounds bind.
 */
final class StartingBases {
    /** A negative inflow, or one that must be spilled, is much the same however far it goes. */
    private static final Range TELLING_INFLOWS = new Range(-0.2, 1.2);

    private final List<Hydro> hydros;
    private final StateLayout layout;
    private final InflowProcess process;
    private final Graph graph;
    private final Policy policy;
    private final List<ReferenceScenario> references;

    StartingBases(Study study, Policy policy, List<ReferenceScenario> references) {
        this.policy = policy;
        this.graph = new Graph(study);
        this.hydros = study.system().hydros();
        this.layout = new StateLayout(study);
        this.process = new InflowProcess(study);
        this.references = List.copyOf(references);
    }

    double[] conditions(int stage, double[] incoming, Noise noise) {
        double[] conditions = new double[2 * hydros.size()];
        process.inflows(stage, incoming, noise.inflow(), conditions);
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            HydroStage data = hydros.get(hydro).stages().get(stage);
            double turbines = Math.max(1, data.blocks().getFirst().turbinedM3s().max());
            conditions[hydro] = Math.clamp(conditions[hydro] / turbines, TELLING_INFLOWS.min(), TELLING_INFLOWS.max());
            double usable = data.storageHm3().max() - data.storageHm3().min();
            conditions[hydros.size() + hydro] = usable > 0 ? incoming[layout.storage(hydro)] / usable : 0;
        }
        return conditions;
    }

    /**
     * Where no reference came by, the basis that training left, if the policy has kept it. That is not only faster: among decisions
     * that the cuts value alike, it leads to the one at which training made them tight.
     */
    @Nullable
    Basis nearest(int step, Node node, double[] conditions) {
        Basis nearest = policy.pool(graph.pool(node)).basisFor(0);
        double least = Double.POSITIVE_INFINITY;
        for (ReferenceScenario reference : references) {
            ReferenceScenario.Step met = reference.steps().get(step);
            if (met.node() != node.id()) {
                continue;
            }
            double distance = distance(met.conditions(), conditions);
            if (distance < least) {
                least = distance;
                nearest = met.basis();
            }
        }
        return nearest;
    }

    private static double distance(double[] one, double[] other) {
        double distance = 0;
        for (int index = 0; index < one.length; index++) {
            distance += Math.abs(one[index] - other[index]);
        }
        return distance;
    }
}
