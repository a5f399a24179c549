package io.jusante.engine.model;

import java.util.List;

/**
 * The unit groups of a hydro plant that feed one bus.
 *
 * @param share its part of the plant's turbines, and so of the terms of a production plane other than its own flow
 */
public record HydroCell(int bus, double share) {

    /** The most that a unit group, or several, can do. */
    public record Capacity(double m3s, double mw) {

        /** The largest flow at a productivity, which is 0 if generation does not follow the flow. */
        public double largestTurbinedM3s(double mwPerM3s) {
            return mwPerM3s > 0 ? Math.min(m3s, mw / mwPerM3s) : m3s;
        }
    }

    /**
     * A cell's limits in one block. The minimums are soft.
     *
     * @param groups what each can do, since one may be held back by its turbines and another by its generators
     */
    public record Limits(Range turbinedM3s, Range generationMw, List<Capacity> groups) {
        public Limits {
            groups = List.copyOf(groups);
        }

        public double largestTurbinedM3s(double mwPerM3s) {
            double ofGroups = 0;
            for (Capacity group : groups) {
                ofGroups += group.largestTurbinedM3s(mwPerM3s);
            }
            return Math.min(ofGroups, new Capacity(turbinedM3s.max(), generationMw.max()).largestTurbinedM3s(mwPerM3s));
        }
    }
}
