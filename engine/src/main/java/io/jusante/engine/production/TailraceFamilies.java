package io.jusante.engine.production;

import java.util.List;

/**
 * A plant's tailrace level against its outflow, for several levels of the reservoir below, which backs the river up.
 *
 * @param families at least one, by rising downstream level
 */
public record TailraceFamilies(List<Family> families) {

    public record Segment(double minOutflowM3s, double maxOutflowM3s, Curve.Polynomial level) {}

    /** An outflow beyond the segments is read at their nearer end. */
    public record Family(double downstreamLevelM, List<Segment> segments) implements Curve {

        @Override
        public double value(double outflowM3s) {
            return segmentAt(outflowM3s).level().value(clamped(outflowM3s));
        }

        @Override
        public double slope(double outflowM3s) {
            return segmentAt(outflowM3s).level().slope(clamped(outflowM3s));
        }

        public boolean isContinuous() {
            for (int at = 1; at < segments.size(); at++) {
                Segment before = segments.get(at - 1);
                Segment next = segments.get(at);
                double joint = before.maxOutflowM3s();
                if (!flowsMeet(joint, next.minOutflowM3s())
                        || !levelsMeet(before.level().value(joint), next.level().value(joint))) {
                    return false;
                }
            }
            return true;
        }

        private double clamped(double outflowM3s) {
            return Math.min(
                    Math.max(outflowM3s, segments.getFirst().minOutflowM3s()),
                    segments.getLast().maxOutflowM3s());
        }

        private Segment segmentAt(double outflowM3s) {
            double outflow = clamped(outflowM3s);
            for (Segment segment : segments) {
                if (segment.maxOutflowM3s() > outflow) {
                    return segment;
                }
            }
            return segments.getLast();
        }
    }

    /** @param share of the way from the lower curve to the upper */
    record Between(Curve lower, Curve upper, double share) implements Curve {

        @Override
        public double value(double outflowM3s) {
            return (1 - share) * lower.value(outflowM3s) + share * upper.value(outflowM3s);
        }

        @Override
        public double slope(double outflowM3s) {
            return (1 - share) * lower.slope(outflowM3s) + share * upper.slope(outflowM3s);
        }
    }

    /** Whether a segment starts at the flow at which the one before it ends. */
    public static boolean flowsMeet(double endM3s, double startM3s) {
        return Math.abs(endM3s - startM3s) <= 1e-6;
    }

    /** The same for the levels there, which are fits and so agree only roughly. */
    public static boolean levelsMeet(double endM, double startM) {
        return Math.abs(endM - startM) <= Math.max(1e-3, 1e-4 * Math.max(Math.abs(endM), Math.abs(startM)));
    }

    public Curve lowest() {
        return families.getFirst();
    }

    /** Linear between the families that enclose the level; beyond them, the nearest. */
    public Curve at(double downstreamLevelM) {
        Family lower = families.getFirst();
        for (Family upper : families.subList(1, families.size())) {
            if (downstreamLevelM <= lower.downstreamLevelM()) {
                return lower;
            }
            if (downstreamLevelM < upper.downstreamLevelM()) {
                double span = upper.downstreamLevelM() - lower.downstreamLevelM();
                return new Between(lower, upper, (downstreamLevelM - lower.downstreamLevelM()) / span);
            }
            lower = upper;
        }
        return lower;
    }
}
