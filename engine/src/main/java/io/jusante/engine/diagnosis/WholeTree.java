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
import io.jusante.engine.model.InflowProcess;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.settings.RetryLimits;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.SolverException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;

/** Solves a small study exactly, as one LP over its whole tree of openings. It knows nothing of cuts. */
public final class WholeTree {
    /** The largest tree that is taken on, in columns of the LP. */
    public static final long MOST_COLUMNS = 500_000;

    /** A study that cannot be solved this way. The message is for users. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Refusal(String message) {
            super(message);
        }
    }

    /** What a node receives: its inflow memory as numbers, and the rest of its state as decisions made before. */
    private record Incoming(double[] known, Map<Integer, Expression> decided) {}

    private final Study study;
    private final InflowProcess process;
    private final List<StageLp> stages;
    private final LpBuilder tree = new LpBuilder(Form.PLAIN);
    private final MoneyUnits units;

    private WholeTree(Study study) {
        if (study.horizon().cycleStart() != null) {
            throw new Refusal("a cyclic horizon has no end, so its tree cannot be solved as one LP");
        }
        this.study = study;
        process = new InflowProcess(study);
        double unit = MoneyUnits.of(study).cost();
        units = new MoneyUnits(unit, unit);
        Formulation formulation = new Formulation(study, Form.PLAIN, units);
        stages = new ArrayList<>();
        double nodes = 1;
        double columns = 0;
        for (int stage = 0; stage < study.stageCount(); stage++) {
            stages.add(formulation.stage(stage));
            nodes *= openings(stage).size();
            columns += nodes * stages.getLast().lp().program().columns();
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
    }

    /**
     * The optimal cost, in $.
     *
     * @throws Refusal if the tree is endless or too large
     * @throws SolverException if it has no optimum
     */
    public static double solve(Study study) {
        return new WholeTree(study)
                .value(0, new StateLayout(study).initialState(), study.stage(0).risk());
    }

    /** In $, what the cuts of this stage bound from below: the cost that follows it, given the state that leaves it. */
    public static double futureCost(Study study, int stage, double[] state) {
        return new WholeTree(study).value(stage + 1, state, study.stage(stage).risk());
    }

    private double value(int stage, double[] state, RiskAversion risk) {
        ParametricLp lp = tree.minimise(branch(stage, new Incoming(state, Map.of()), risk));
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

    /** The risk-adjusted cost over a stage's openings, with the tail written as Rockafellar and Uryasev do. */
    private Expression branch(int stage, Incoming incoming, RiskAversion risk) {
        int count = openings(stage).size();
        double lambda = risk.isNeutral() ? 0 : risk.lambda();
        Expression threshold = lambda == 0 ? Expression.ZERO : tree.variable(Label.of("value at risk"), Range.ANY);
        Sum value = new Sum().add(lambda, threshold);
        for (Noise opening : openings(stage)) {
            Expression cost = node(stage, incoming, opening);
            value.add((1 - lambda) / count, cost);
            if (lambda > 0) {
                Expression beyond = tree.variable(Label.of("cost beyond the value at risk"), Range.NON_NEGATIVE);
                tree.require(Label.of("tail"), beyond.plus(threshold).minus(cost), Range.NON_NEGATIVE);
                value.add(lambda / (risk.alpha() * count), beyond);
            }
        }
        return value.toExpression();
    }

    /** Adds a copy of the stage's LP and all below it, and gives its cost. */
    private Expression node(int stage, Incoming incoming, Noise opening) {
        StageLp lp = stages.get(stage);
        double[] inflows = new double[study.system().hydros().size()];
        process.inflows(stage, incoming.known, opening.inflow(), inflows);
        double[] values = Arrays.copyOf(incoming.known, lp.parameters().count());
        lp.parameters().fill(inflows, opening, values);
        IntFunction<Expression> parameters =
                parameter -> incoming.decided.getOrDefault(parameter, Expression.constant(values[parameter]));
        List<Expression> columns = copy(lp.lp(), values, parameters);

        Sum future = new Sum().add(columns.get(lp.futureColumn()));
        if (stage + 1 < study.stageCount()) {
            double[] known = new double[incoming.known.length];
            process.advance(stage, incoming.known, inflows, known);
            Map<Integer, Expression> decided = new HashMap<>();
            for (OutgoingState.Variable outgoing : lp.outgoing().all()) {
                decided.put(outgoing.state(), outgoing.value().substitute(columns::get, parameters));
            }
            future.add(
                    -1,
                    branch(
                            stage + 1,
                            new Incoming(known, decided),
                            study.stage(stage).risk()));
        }
        tree.require(Label.of("future cost"), future.toExpression(), Range.ZERO);

        Sum cost = new Sum().add(lp.lp().fixedCost().substitute(columns::get, parameters));
        for (int column = 0; column < columns.size(); column++) {
            cost.add(lp.lp().program().costs()[column], columns.get(column));
        }
        return cost.toExpression();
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

    private List<Noise> openings(int stage) {
        return study.uncertainty().stages().get(stage).openings();
    }
}
