package io.jusante.engine.solver;

import java.util.Map;
import java.util.Set;

/** The rungs of the retry ladder: ways to run HiGHS, from the fastest to the sturdiest. */
enum Method {
    HOT(Map.of()),
    COLD(Map.of("dual_simplex_cost_perturbation_multiplier", "1")),
    SCALED(Map.of("dual_simplex_cost_perturbation_multiplier", "1", "simplex_scale_strategy", "2")),
    PRESOLVED(
            Map.of("dual_simplex_cost_perturbation_multiplier", "1", "simplex_scale_strategy", "2", "presolve", "on")),
    PRIMAL(Map.of("simplex_strategy", "4", "simplex_scale_strategy", "2")),
    INTERIOR_POINT(Map.of("solver", "ipm", "simplex_scale_strategy", "2"));

    /** Tuned for many re-solves that each take few pivots. It names every option that a rung changes. */
    private static final Map<String, String> BASE = Map.ofEntries(
            Map.entry("threads", "1"),
            Map.entry("parallel", "off"),
            Map.entry("presolve", "off"),
            Map.entry("solver", "simplex"),
            Map.entry("simplex_strategy", "1"),
            Map.entry("simplex_scale_strategy", "0"),
            Map.entry("simplex_dual_edge_weight_strategy", "1"),
            Map.entry("simplex_price_strategy", "1"),
            Map.entry("dual_simplex_cost_perturbation_multiplier", "0"),
            Map.entry("simplex_initial_condition_check", "false"),
            Map.entry("rebuild_refactor_solution_error_tolerance", "1e-6"),
            // A stalled interior point method would never end. It needs some dozens of iterations when it works.
            Map.entry("ipm_iteration_limit", "500"));

    /** These choose the method or limit it. The rest only tune it, and come and go between versions of HiGHS. */
    private static final Set<String> ESSENTIAL = Set.of("presolve", "solver", "ipm_iteration_limit");

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    private final Map<String, String> changes;

    Method(Map<String, String> changes) {
        this.changes = changes;
    }

    void configure(Highs highs) {
        BASE.forEach((name, value) -> set(highs, name, changes.getOrDefault(name, value)));
    }

    static void set(Highs highs, String name, String value) {
        if (ESSENTIAL.contains(name)) {
            highs.setOption(name, value);
        } else {
            highs.trySetOption(name, value);
        }
    }
}
