package io.jusante.io.output.digest;

/** What a digest holds, in the order of its file. Older digests stay readable if a new measure has no members in them. Power is the mean over a stage's hours. */
public enum Measure {
    STORED_GWH(Scope.REGION, true),
    INFLOW_MW(Scope.REGION, true),
    LOAD_MW(Scope.REGION, true),
    /** The series that the kinds of equipment declare: in MW, or for a store in MWh. */
    EQUIPMENT(Scope.SERIES, true),
    DEFICIT_MW(Scope.REGION, true),
    /** In $/MWh. That of the whole system weighs the buses by their load. */
    PRICE(Scope.REGION, true),
    FLOW_MW(Scope.LINE, true),
    STORAGE_HM3(Scope.HYDRO, true),
    /** In $/hm3, positive when water is worth keeping. */
    WATER_VALUE(Scope.HYDRO, true),
    /** In $, discounted. */
    COST(Scope.COST_ITEM, true),
    UNSERVED_MWH(Scope.REGION, false),
    VIOLATED_STAGES(Scope.RULE, false),
    /** In $, discounted. */
    VIOLATION_COST(Scope.RULE, false),
    WORST_VIOLATION(Scope.RULE, false),
    GROUP_STORED_GWH(Scope.GROUP, true),
    GROUP_INFLOW_MW(Scope.GROUP, true),
    /** The position of the node's name in the outline. */
    NODE_NAME(Scope.GRAPH, true);

    /** What a measure has one member for. */
    enum Scope {
        /** Each bus, and then the whole system. */
        REGION,
        /** Each region of each series. */
        SERIES,
        LINE,
        HYDRO,
        GROUP,
        COST_ITEM,
        /** The graph, if the case declares one. */
        GRAPH,
        /** Each soft limit of each plant, and then each generic constraint. */
        RULE
    }

    private final Scope scope;
    private final boolean byStep;

    Measure(Scope scope, boolean byStep) {
        this.scope = scope;
        this.byStep = byStep;
    }

    Scope scope() {
        return scope;
    }

    /** Whether a member has a value at each step, as opposed to one for the whole scenario. */
    boolean isByStep() {
        return byStep;
    }
}
