package io.jusante.engine.production;

import io.jusante.engine.model.Production.Plane;
import io.jusante.engine.production.PowerFunction.Point;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Merges neighbouring planes of a hull that differ little, to make the LP smaller. */
public sealed interface PlaneReduction {

    static PlaneReduction none() {
        return new ByAngle(0);
    }

    /**
     * The fit whose planes are compared.
     *
     * @param largestMw on the grid, without the cap
     */
    record Fit(HullGrid grid, double largestMw, Seed seed) {}

    /** What sets the samples of one fit apart from those of others. */
    record Seed(int hydroId, double downstreamLevelM) {
        private static final long FNV_OFFSET = 0xcbf29ce484222325L;
        private static final long FNV_PRIME = 0x100000001b3L;

        /** SplitMix64, from the FNV-1a hash of the fit and the pair. */
        SplittableRandom stream(int kept, int candidate) {
            ByteBuffer bytes = ByteBuffer.allocate(20).order(ByteOrder.LITTLE_ENDIAN);
            bytes.putInt(hydroId).putDouble(downstreamLevelM).putInt(kept).putInt(candidate);
            long hash = FNV_OFFSET;
            for (byte next : bytes.array()) {
                hash = (hash ^ Byte.toUnsignedLong(next)) * FNV_PRIME;
            }
            return new SplittableRandom(hash);
        }
    }

    /** A plane, with the position before merging of its first member. */
    record Numbered(int position, Plane plane) {}

    boolean areClose(Numbered kept, Numbered candidate, Fit fit);

    default List<Plane> merge(List<Plane> planes, Fit fit) {
        List<Numbered> kept = new ArrayList<>();
        for (int position = 0; position < planes.size(); position++) {
            Numbered next = new Numbered(position, planes.get(position));
            if (!kept.isEmpty() && mayMerge(kept.getLast()) && mayMerge(next) && areClose(kept.getLast(), next, fit)) {
                Numbered last = kept.removeLast();
                next = new Numbered(last.position(), mean(last.plane(), next.plane()));
            }
            kept.add(next);
        }
        return kept.stream().map(Numbered::plane).toList();
    }

    /** Close if their normals, without spillage, are less than this apart. */
    record ByAngle(double toleranceDegrees) implements PlaneReduction {
        @Override
        public boolean areClose(Numbered kept, Numbered candidate, Fit fit) {
            Plane one = kept.plane();
            Plane other = candidate.plane();
            double product =
                    1 + one.perStoredHm3() * other.perStoredHm3() + one.perTurbinedM3s() * other.perTurbinedM3s();
            double cosine = product / (HullFitter.normalLength(one) * HullFitter.normalLength(other));
            return Math.toDegrees(StrictMath.acos(Math.clamp(cosine, -1, 1))) < toleranceDegrees;
        }
    }

    /** Close if their mean squared difference at random points is under this share of the largest power's square. */
    record ByDistance(double tolerancePercent, int samples) implements PlaneReduction {
        @Override
        public boolean areClose(Numbered kept, Numbered candidate, Fit fit) {
            SplittableRandom random = fit.seed().stream(kept.position(), candidate.position());
            HullGrid grid = fit.grid();
            double squares = 0;
            for (int sample = 0; sample < samples; sample++) {
                double stored = grid.storageHm3().min()
                        + random.nextDouble() * grid.storageHm3().width();
                Point point = new Point(stored, random.nextDouble() * grid.maxTurbinedM3s(), 0);
                double difference = point.mwOn(kept.plane()) - point.mwOn(candidate.plane());
                squares += difference * difference;
            }
            return squares / samples / (fit.largestMw() * fit.largestMw()) < tolerancePercent / 100;
        }
    }

    /** The plane through the origin stays as it is, since it alone denies power without flow. */
    private static boolean mayMerge(Numbered numbered) {
        return Math.abs(numbered.plane().interceptMw()) > 1e-9
                || Math.abs(numbered.plane().perStoredHm3()) > 1e-9;
    }

    private static Plane mean(Plane one, Plane other) {
        return new Plane(
                (one.interceptMw() + other.interceptMw()) / 2,
                (one.perStoredHm3() + other.perStoredHm3()) / 2,
                (one.perTurbinedM3s() + other.perTurbinedM3s()) / 2,
                (one.perSpilledM3s() + other.perSpilledM3s()) / 2);
    }
}
