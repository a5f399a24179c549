package io.jusante.engine.training;

import io.jusante.engine.formulation.VertexHull;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.stage.CandidateCuts;
import io.jusante.engine.stage.Lipschitz;
import io.jusante.engine.stage.StageProblem;
import io.jusante.engine.stage.StageProblems;
import io.jusante.policy.Cut;
import io.jusante.policy.CutPool;
import io.jusante.policy.Policy;
import io.jusante.policy.StagePolicy;
import io.jusante.policy.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An upper bound on the optimal cost that holds for certain, also under CVaR. Going backwards, each visited state is
 * valued against the convex hull of the next stage's valued states, which lies above the true future cost.
 */
final class InnerBound {

    /** The bound in $, with the vertices of each stage that prove it. */
    record Result(double upperBound, List<List<Vertex>> vertices) {
        void keepIn(Policy policy) {
            for (int stage = 0; stage < vertices.size(); stage++) {
                policy.stage(stage).vertices().clear();
                policy.stage(stage).vertices().addAll(vertices.get(stage));
            }
        }
    }

    private final Study study;
    private final StageProblems problems;
    private final OpeningSweep sweep;
    private final @Nullable InnerBoundSettings settings;

    InnerBound(StageProblems problems, OpeningSweep sweep, @Nullable InnerBoundSettings settings) {
        this.problems = problems;
        this.sweep = sweep;
        this.settings = settings;
        study = problems.study();
    }

    /** Changes nothing in the policy. */
    Optional<Result> evaluateIfDue(int iteration, IntFunction<List<double[]>> recentStates) {
        if (settings == null
                || iteration < settings.initialIteration()
                || (iteration - settings.initialIteration()) % settings.intervalIterations() != 0) {
            return Optional.empty();
        }
        List<List<Vertex>> vertices = new ArrayList<>();
        for (int stage = 0; stage < study.stageCount(); stage++) {
            vertices.add(extended(stage, iteration, recentStates.apply(stage)));
        }
        double[][] lipschitz = Lipschitz.of(study, problems.policy(), settings);
        return Optional.of(new Evaluation(vertices, lipschitz, "iteration " + iteration + ", upper bound").run());
    }

    /** The stage's vertices and the states that are not yet among them, which have no value yet. */
    private List<Vertex> extended(int stage, int iteration, List<double[]> states) {
        StagePolicy known = problems.policy().stage(stage);
        Map<StateKey, Vertex> vertices = new LinkedHashMap<>();
        known.vertices().forEach(vertex -> vertices.put(new StateKey(vertex.state()), vertex));
        for (double[] state : states) {
            vertices.putIfAbsent(new StateKey(state), new Vertex(iteration, vertices.size(), state, 0, 0));
        }
        return List.copyOf(vertices.values());
    }

    private final class Evaluation {
        private final List<List<Vertex>> vertices;
        private final double[][] lipschitz;
        private final String occasion;
        private final int last = study.stageCount() - 1;

        Evaluation(List<List<Vertex>> vertices, double[][] lipschitz, String occasion) {
            this.vertices = vertices;
            this.lipschitz = lipschitz;
            this.occasion = occasion;
        }

        Result run() {
            Integer cycleStart = study.horizon().cycleStart();
            if (cycleStart != null) {
                closeCycle(cycleStart);
            }
            for (int stage = last - 1; stage >= 0; stage--) {
                revalue(stage);
            }
            Trial initial = new Trial(0, new StateLayout(study).initialState(), null, -1);
            double bound =
                    sweep.values(problem(0), List.of(initial), study.stage(0).risk(), occasion)[0];
            return new Result(bound, vertices);
        }

        /**
         * A cycle has no end to start from. But one turn shrinks any error in the values by the cycle's discount D,
         * so if a turn from a guess raises no value by more than r, no number of further turns adds more than
         * r D / (1 - D).
         */
        private void closeCycle(int cycleStart) {
            double[] guess = highestCuts(last);
            assign(last, guess);
            double discount = study.stage(last).discount();
            for (int stage = last - 1; stage >= cycleStart; stage--) {
                revalue(stage);
                discount *= study.stage(stage).discount();
            }
            double[] turned = revalue(last);
            double rise = IntStream.range(0, guess.length)
                    .mapToDouble(vertex -> turned[vertex] - guess[vertex])
                    .max()
                    .orElse(0);
            double margin = rise * discount / (1 - discount);
            assign(last, Arrays.stream(turned).map(value -> value + margin).toArray());
        }

        private double[] revalue(int stage) {
            List<Trial> trials = vertices.get(stage).stream()
                    .map(vertex -> new Trial(vertex.forwardPass(), vertex.state(), null, -1))
                    .toList();
            StageProblem next = problem(study.horizon().next(stage));
            double[] values = sweep.values(next, trials, study.stage(stage).risk(), occasion);
            assign(stage, values);
            return values;
        }

        private void assign(int stage, double[] dollars) {
            double steepest = Arrays.stream(lipschitz[stage]).max().orElse(0) / Cut.DOLLARS_PER_UNIT;
            List<Vertex> valued = new ArrayList<>();
            for (Vertex vertex : vertices.get(stage)) {
                double value = dollars[valued.size()] / Cut.DOLLARS_PER_UNIT;
                valued.add(new Vertex(vertex.iteration(), vertex.forwardPass(), vertex.state(), value, steepest));
            }
            vertices.set(stage, valued);
        }

        private StageProblem problem(int stage) {
            return study.horizon().isFinal(stage)
                    ? problems.forTraining(stage)
                    : problems.forUpperBound(stage, new VertexHull(vertices.get(stage), lipschitz[stage]));
        }

        /** At each of the stage's vertices, in $; 0 without cuts. */
        private double[] highestCuts(int stage) {
            CutPool cuts = problems.policy().stage(stage).cuts();
            List<double[]> states =
                    vertices.get(stage).stream().map(Vertex::state).toList();
            double[] highest = new double[states.size()];
            Arrays.fill(highest, cuts.size() == 0 ? 0 : Double.NEGATIVE_INFINITY);
            CandidateCuts.all(cuts)
                    .evaluate(
                            states,
                            (state, _, value) ->
                                    highest[state] = Math.max(highest[state], value * Cut.DOLLARS_PER_UNIT));
            return highest;
        }
    }
}
