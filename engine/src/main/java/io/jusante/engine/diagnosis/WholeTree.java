package io.jusante.engine.diagnosis;

import io.jusante.engine.formulation.Formulation;
import io.jusante.engine.formulation.MoneyUnits;
import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.Form;
import io.jusante.engine.lp.Label;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.lp.OutgoingState;
import io.jusante.engine.lp.ParametricLp;
import io.jusante.engine.lp.Sum;
import io.jusante.engine.model.Fork;
import io.jusante.engine.model.Graph;
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.SolverException;
import io.jusante.policy.Cut;
import io.jusante.policy.FeasibilityCut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Solves a small study exactly, as one LP over its whole tree of nodes and openings. Its only cuts are those of a boundary. */
public final class WholeTree {
    /** The largest tree that is taken on, in columns of the LP. */
    public static final long MOST_COLUMNS = 500_000;

    private static final long MOST_BOUNDARY_ENTRIES = 5_000_000;

    /** A study that cannot be solved this way. The message is for users. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Refusal(String message) {
            super(message);
        }
    }

    /** What a node receives: its inflow memory as numbers, and the rest of its state as decisions made before. */
    private record Incoming(double[] known, Map<Integer, Expression> decided) {
        Expression affine(double intercept, double[] slopes) {
            Sum sum = new Sum().add(Expression.constant(intercept));
            for (int state = 0; state < slopes.length; state++) {
                sum.add(slopes[state], decided.getOrDefault(state, Expression.constant(known[state])));
            }
            return sum.toExpression();
        }
    }

    private final Study study;
    private final List<Cut> boundaryCuts;
    private final List<FeasibilityCut> boundaryLimits;
    private final Graph graph;
    private final InflowProcess process;
    private final List<StageLp> stages;
    private final LpBuilder tree = new LpBuilder(Form.PLAIN);
    private final MoneyUnits units;

    private WholeTree(Study study, List<Cut> boundaryCuts, List<FeasibilityCut> boundaryLimits) {
        if (study.horizon().cycleStart() != null) {
            throw new Refusal("a cyclic horizon has no end, so its tree cannot be solved as one LP");
        }
        this.study = study;
        this.boundaryCuts = boundaryCuts;
        this.boundaryLimits = boundaryLimits;
        graph = new Graph(study);
        process = new InflowProcess(study);
        double unit = MoneyUnits.of(study).cost();
        units = new MoneyUnits(unit, unit);
        Formulation formulation = new Formulation(study, Form.PLAIN, units);
        stages = new ArrayList<>();
        Map<Integer, Double> copiesById = new HashMap<>();
        addCopies(graph.start(), 1, copiesById);
        double columns = 0;
        for (int stage = 0; stage < study.stageCount(); stage++) {
            stages.add(formulation.stage(stage));
            for (Node node : graph.at(stage)) {
                double copies = copiesById.getOrDefault(node.id(), 0.0);
                columns += copies * stages.getLast().lp().program().columns();
                addCopies(graph.after(node), copies, copiesById);
            }
            if (columns > MOST_COLUMNS) {
                throw new Refusal(String.format(
                        Locale.ROOT,
                        "the tree is too large for one LP: it has %,.0f columns by stage %d, and the limit is %,d."
                                + " Use fewer stages or openings",
                        columns,
                        study.stage(stage).id(),
                        MOST_COLUMNS));
            }
        }
        double leaves = graph.at(study.stageCount() - 1).stream()
                .mapToDouble(leaf -> copiesById.getOrDefault(leaf.id(), 0.0))
                .sum();
        requireRoomForBoundary(leaves);
    }

    private void requireRoomForBoundary(double leaves) {
        int cuts = boundaryCuts.size() + boundaryLimits.size();
        double entries = leaves * cuts * (1 + new StateLayout(study).dimension());
        if (entries > MOST_BOUNDARY_ENTRIES) {
            throw new Refusal(String.format(
                    Locale.ROOT,
                    "the tree is too large for one LP: %,d boundary cuts at each of %,.0f leaves make %,.0f coefficients, and the limit is %,d. Use fewer stages or openings",
                    cuts,
                    leaves,
                    entries,
                    MOST_BOUNDARY_ENTRIES));
        }
    }

    /**
     * The optimal cost, in $.
     *
     * @throws Refusal if the tree is endless or too large
     * @throws SolverException if it has no optimum
     */
    public static double solve(Study study) {
        return solve(study, List.of(), List.of());
    }

    /** The same, with cuts that value the state in which the study ends, and others that limit it. */
    public static double solve(Study study, List<Cut> boundaryCuts, List<FeasibilityCut> boundaryLimits) {
        WholeTree whole = new WholeTree(study, boundaryCuts, boundaryLimits);
        return whole.value(whole.graph.start(), new StateLayout(study).initialState());
    }

    /** In $, what the cuts of this pool bound from below: the cost that follows its node, given the state that leaves it. */
    public static double futureCost(Study study, int pool, double[] state) {
        WholeTree whole = new WholeTree(study, List.of(), List.of());
        return whole.value(whole.graph.after(whole.graph.owner(pool)), state);
    }

    /** A node is in the tree once for each way to it and each of its openings. */
    private static void addCopies(Fork fork, double ways, Map<Integer, Double> copiesById) {
        for (Fork.Branch branch : fork.branches()) {
            copiesById.merge(branch.node().id(), ways * branch.openings(), Double::sum);
        }
    }

    private double value(Fork fork, double[] state) {
        ParametricLp lp = tree.minimise(branch(fork, new Incoming(state, Map.of())));
        try (LpSolver solver = new LpSolver(RetryLimits.DEFAULT)) {
            solver.load(lp.program());
            return switch (solver.solveFromScratch()) {
                case OPTIMAL -> lp.objective(solver.values(), state) * units.cost();
                case INFEASIBLE ->
                    throw new SolverException("the tree is infeasible: under some openings no decisions meet the hard"
                            + " limits. Training the case names the limits that conflict");
                case UNSOLVED, DUAL_FEASIBLE -> throw new SolverException("HiGHS could not solve the tree");
            };
        }
    }

    /** The risk-adjusted cost over a fork's outcomes, with the tail written as Rockafellar and Uryasev do. */
    private Expression branch(Fork fork, Incoming incoming) {
        RiskAversion risk = fork.risk();
        List<Fork.Outcome> outcomes = fork.outcomes();
        double[] probabilities = fork.probabilities();
        double lambda = risk.isNeutral() ? 0 : risk.lambda();
        Expression threshold = lambda == 0 ? Expression.ZERO : tree.variable(Label.of("value at risk"), Range.ANY);
        Sum value = new Sum().add(lambda, threshold);
        for (int outcome = 0; outcome < probabilities.length; outcome++) {
            Expression cost = node(outcomes.get(outcome), incoming);
            value.add((1 - lambda) * probabilities[outcome], cost);
            if (lambda > 0) {
                Expression beyond = tree.variable(Label.of("cost beyond the value at risk"), Range.NON_NEGATIVE);
                tree.require(Label.of("tail"), beyond.plus(threshold).minus(cost), Range.NON_NEGATIVE);
                value.add(lambda * probabilities[outcome] / risk.alpha(), beyond);
            }
        }
        return value.toExpression();
    }

    /** Adds a copy of the stage's LP and all below it, and gives its cost. */
    private Expression node(Fork.Outcome outcome, Incoming incoming) {
        int stage = outcome.node().stage();
        Noise opening = study.openings(stage).get(outcome.opening());
        StageLp lp = stages.get(stage);
        double[] inflows = new double[study.system().hydros().size()];
        process.inflows(stage, incoming.known, opening.inflow(), inflows);
        double[] values = Arrays.copyOf(incoming.known, lp.parameters().count());
        lp.parameters().fill(inflows, opening, values);
        IntFunction<Expression> parameters =
                parameter -> incoming.decided.getOrDefault(parameter, Expression.constant(values[parameter]));
        List<Expression> columns = copy(lp.lp(), values, parameters);

        double[] known = new double[incoming.known.length];
        process.advance(stage, incoming.known, inflows, known);
        Map<Integer, Expression> decided = new HashMap<>();
        for (OutgoingState.Variable outgoing : lp.outgoing().all()) {
            decided.put(outgoing.state(), outgoing.value().substitute(columns::get, parameters));
        }
        Incoming leaving = new Incoming(known, decided);
        Expression future = outcome.node().isLeaf() ? boundary(leaving) : branch(graph.after(outcome.node()), leaving);
        tree.require(Label.of("future cost"), columns.get(lp.futureColumn()).minus(future), Range.ZERO);

        Sum cost = new Sum().add(lp.lp().fixedCost().substitute(columns::get, parameters));
        for (int column = 0; column < columns.size(); column++) {
            cost.add(lp.lp().program().costs()[column], columns.get(column));
        }
        return cost.toExpression();
    }

    private Expression boundary(Incoming leaving) {
        for (FeasibilityCut limit : boundaryLimits) {
            tree.require(
                    Label.of("boundary limit"), leaving.affine(limit.intercept(), limit.slopes()), Range.atMost(0));
        }
        if (boundaryCuts.isEmpty()) {
            return Expression.ZERO;
        }
        Expression value = tree.variable(Label.of("boundary cost"), Range.ANY);
        for (Cut cut : boundaryCuts) {
            Sum excess = new Sum()
                    .add(value)
                    .add(-Cut.DOLLARS_PER_UNIT / units.cost(), leaving.affine(cut.intercept(), cut.slopes()));
            tree.require(Label.of("boundary cut"), excess.toExpression(), Range.NON_NEGATIVE);
        }
        return value;
    }

    private List<Expression> copy(ParametricLp lp, double[] values, IntFunction<Expression> parameters) {
        LinearProgram program = lp.program();
        LinearProgram capped = lp.at(values);
        List<Expression> columns = new ArrayList<>();
        for (int column = 0; column < program.columns(); column++) {
            Range bounds = new Range(capped.columnLower()[column], capped.columnUpper()[column]);
            columns.add(tree.variable(lp.columnLabels().get(column), bounds));
        }
        Sum[] rows = new Sum[program.rows()];
        Arrays.setAll(rows, _ -> new Sum());
        lp.shiftedRows().forEach(row -> rows[row.index()].add(-1, row.amount().substitute(columns::get, parameters)));
        for (int row = 0; row < rows.length; row++) {
            for (int entry = program.rowStarts()[row]; entry < program.rowStarts()[row + 1]; entry++) {
                rows[row].add(program.entryValues()[entry], columns.get(program.entryColumns()[entry]));
            }
            Range bounds = new Range(program.rowLower()[row], program.rowUpper()[row]);
            tree.require(lp.rowLabels().get(row), rows[row].toExpression(), bounds);
        }
        return columns;
    }
}
