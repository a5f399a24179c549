package io.jusante.engine.stage;

import io.jusante.engine.formulation.StageLp;
import io.jusante.engine.lp.HardLimit;
import io.jusante.engine.solver.LinearProgram;
import io.jusante.engine.solver.LpSolver;
import io.jusante.engine.solver.LpStatus;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The least by which a stage must miss its hard limits, from one state and for one outcome.
 *
 * @param lp the stage's elastic LP, which may miss them by just that
 * @param misses empty if the limits hold but for rounding
 * @param shortfalls why the limits cannot hold
 */
record Relaxation(StageLp lp, List<Miss> misses, List<Shortfall> shortfalls) {
    /** The stage before met its feasibility cuts only within the solver's tolerance, which is no miss. */
    private static final double NEGLIGIBLE_MISS = 1e-5;

    /** Minimises the misses of each priority in turn. Null if the solver finds no way at all. */
    static @Nullable Relaxation find(LpSolver solver, StageLp elastic, double[] parameters) {
        LinearProgram program = elastic.lp().at(parameters);
        LinearProgram strict = elastic.lp().at(parameters);
        elastic.hardLimits().forEach(limit -> strict.columnUpper()[limit.column()] = 0);
        List<Miss> misses = new ArrayList<>();
        List<Shortfall> shortfalls = new ArrayList<>();
        for (List<HardLimit> limits : byPriority(elastic)) {
            double[] costs = new double[program.columns()];
            limits.forEach(limit -> costs[limit.column()] = 1);
            solver.load(program.withCosts(costs));
            if (solver.solve() != LpStatus.OPTIMAL) {
                return null;
            }
            int earlier = misses.size();
            for (HardLimit limit : limits) {
                double miss = Math.max(0, solver.values()[limit.column()]);
                program.columnUpper()[limit.column()] = miss + LpSolver.FEASIBILITY_TOLERANCE;
                if (miss > NEGLIGIBLE_MISS) {
                    misses.add(new Miss(limit, miss * limit.scale()));
                }
            }
            if (misses.size() > earlier) {
                InfeasibilityProof.separate(strict, solver.duals())
                        .forEach(proof -> shortfalls.add(Shortfall.of(proof, elastic.lp())));
            }
        }
        return new Relaxation(allowing(elastic, program.columnUpper()), misses, shortfalls);
    }

    private static Collection<List<HardLimit>> byPriority(StageLp elastic) {
        return elastic.hardLimits().stream()
                .collect(Collectors.groupingBy(limit -> limit.kind().priority(), TreeMap::new, Collectors.toList()))
                .values();
    }

    private static StageLp allowing(StageLp elastic, double[] allowances) {
        double[] upper = elastic.lp().program().columnUpper().clone();
        elastic.hardLimits().forEach(limit -> upper[limit.column()] = allowances[limit.column()]);
        return elastic.withColumnUpper(upper);
    }
}
