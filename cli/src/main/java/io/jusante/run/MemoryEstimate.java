package io.jusante.run;

import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.Stopping;
import io.jusante.engine.settings.TrainingSettings;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.training.RecentStates;
import io.jusante.engine.training.SlopeRounding;
import io.jusante.io.input.LoadedCase;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * An estimate, on the safe side, of the memory that training takes on one rank. Amounts are doubles because a careless
 * configuration can overflow a long.
 *
 * @param stageId the stage with the most blocks, which stands for all
 * @param certainIterations how many iterations there must be room for from the start
 * @param lastIteration where training ends at the latest
 */
public record MemoryEstimate(
        int stageId,
        int rows,
        int columns,
        int nonzeros,
        int stateDimension,
        int bytesPerSlope,
        int certainIterations,
        int lastIteration,
        double cutsPerIteration,
        double fixedHeapBytes,
        double heapBytesPerCut) {

    private static final double LIBRARIES_HEAP_BYTES = 32 << 20;
    private static final int BYTES_PER_LP_LINE = 250;
    private static final int BYTES_PER_NONZERO = 16;
    private static final int BYTES_PER_OBJECTS_OF_A_SOLVE = 200;
    private static final int BYTES_PER_CUT_HANDLE = 100;
    private static final int BYTES_PER_NODE = 2000;
    private static final int BYTES_PER_ITERATION_RECORD = 150;
    /**
     * A forward path exists packed, as the result of its task, and unpacked; the first is garbage by then, but is not
     * collected before the iteration ends. The third copy is the bases of the last iteration and the packed cuts.
     */
    private static final int COPIES_OF_A_PATH = 3;

    static MemoryEstimate of(LoadedCase loaded, int threads) {
        Study study = loaded.study();
        TrainingSettings training = loaded.config().training();
        int largest = largestStage(study);
        ParametricLp parametric = Formulation.lean(study).stage(largest).lp();
        LinearProgram lp = parametric.program();
        int dimension = new StateLayout(study).dimension();
        boolean trains = loaded.config().trainingEnabled();
        int lastIteration = trains ? training.stopping().lastIteration() : 0;
        double paths = trains ? training.forwardPasses() : 0;
        int visits = study.horizon().visits().length;
        // One path of a cycle goes further: to its end at first, and on average as far as a discount of 1 / e^2.
        int wholePath = study.horizon().wholePath().length;
        double deeper = trains ? Math.max(0, study.horizon().visitsDownTo(Math.exp(-2)) - visits) : 0;
        Graph graph = new Graph(study);
        int pools = graph.poolCount();
        int nodes = graph.nodes().size();
        // Enumerated paths share their visits, and each pool gets one cut.
        boolean enumerated = trains && training.enumerated();
        double solvedVisits = enumerated ? nodes : paths * visits;
        double cutsPerIteration =
                enumerated ? pools - 1 : paths * (study.horizon().cycleStart() == null ? visits - 1 : visits) + deeper;

        double stateBytes = (double) Double.BYTES * dimension;
        double lines = (double) lp.rows() + lp.columns();
        double lpBytes = lines * BYTES_PER_LP_LINE + (double) lp.entries() * BYTES_PER_NONZERO;
        double basisBytes = lines + parametric.lazyRows().size();
        double visitBytes = stateBytes + basisBytes + BYTES_PER_OBJECTS_OF_A_SOLVE;
        double keptStates = Math.min(
                (enumerated ? pools : paths * study.stageCount()) * lastIteration,
                (double) pools * RecentStates.limit(pools, dimension, training.forwardPasses()));
        // A sampled path leaves its basis at every node that it has ever come by.
        double olderBases =
                enumerated ? 0 : paths * Math.min(nodes - study.stageCount(), (double) visits * lastIteration);
        double fixed = LIBRARIES_HEAP_BYTES
                + study.stageCount() * (lpBytes + noiseBytes(study))
                + keptStates * stateBytes
                + olderBases * basisBytes
                + (double) study.nodes().size() * BYTES_PER_NODE
                + (trains ? wholePath - visits : 0) * visitBytes * COPIES_OF_A_PATH
                + solvedVisits * visitBytes * COPIES_OF_A_PATH
                + paths * (enumerated ? 1 : mostOutcomes(graph)) * outcomeBytes(parametric);
        double perCut = BYTES_PER_CUT_HANDLE
                + BYTES_PER_ITERATION_RECORD / Math.max(1, cutsPerIteration)
                + (training.keepAllStates() || training.cutSelection().lookbackIterations() != null ? stateBytes : 0)
                + threads * scoringBytesPerCut(study) / study.stageCount();
        return new MemoryEstimate(
                study.stage(largest).id(),
                lp.rows(),
                lp.columns(),
                lp.entries(),
                dimension,
                new SlopeRounding(study, training.acceleration()).bytesPerSlope(),
                canEndEarly(training.stopping()) ? Math.min(1, lastIteration) : lastIteration,
                lastIteration,
                cutsPerIteration,
                fixed,
                perCut);
    }

    public double cutsAfter(int iterations) {
        return cutsPerIteration * iterations;
    }

    public double heapBytes(double cuts) {
        return fixedHeapBytes + cuts * heapBytesPerCut;
    }

    /** The cuts' slopes, which lie off the heap and exist once on each node. */
    public double poolBytes(double cuts) {
        return cuts * stateDimension * bytesPerSlope;
    }

    private static boolean canEndEarly(Stopping stopping) {
        return !stopping.rules().stream().allMatch(Stopping.IterationLimit.class::isInstance);
    }

    private static int largestStage(Study study) {
        return IntStream.range(0, study.stageCount())
                .boxed()
                .max(Comparator.comparingInt(stage -> study.stage(stage).blockCount()))
                .orElseThrow();
    }

    private static double noiseBytes(Study study) {
        PowerSystem system = study.system();
        int sources = system.hydros().size()
                + system.buses().size()
                + system.all(NonControllable.class).size();
        return mostOpenings(study) * sources * Double.BYTES;
    }

    /** A thread keeps, for the cuts of the stage that it is solving, the storage and inflow slopes and a value per opening. */
    private static double scoringBytesPerCut(Study study) {
        return 2 * (study.system().hydros().size() + mostOpenings(study)) * Double.BYTES;
    }

    /** Where a path's openings take several tasks, every rank gathers the duals of them all, one stage at a time. */
    private static double outcomeBytes(ParametricLp lp) {
        return lp.shiftedRows().size() * Double.BYTES + BYTES_PER_OBJECTS_OF_A_SOLVE;
    }

    private static double mostOutcomes(Graph graph) {
        return graph.nodes().stream()
                .mapToInt(node -> graph.after(node).outcomeCount())
                .reduce(graph.start().outcomeCount(), Math::max);
    }

    private static double mostOpenings(Study study) {
        return study.uncertainty().stages().stream()
                .mapToInt(stage -> stage.openings().size())
                .max()
                .orElse(0);
    }
}
