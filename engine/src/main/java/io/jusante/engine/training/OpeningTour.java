package io.jusante.engine.training;

import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** An order of a stage's openings in which each resembles the one before, so that its solve takes few pivots. */
final class OpeningTour {
    // Beyond this many openings, finding a tour would cost more than it saves.
    private static final int LONGEST_SEARCH = 512;

    private final int[] order;

    OpeningTour(Study study, int stage) {
        List<Noise> openings = study.openings(stage);
        order = IntStream.range(0, openings.size()).toArray();
        if (order.length > 3 && order.length <= LONGEST_SEARCH) {
            double[][] distances = distances(study, stage, openings);
            followNearest(distances);
            uncross(distances);
        }
    }

    /**
     * Cuts the tour into runs, for solves that start from a basis of the given opening. The tour is closed, so its far
     * half is walked backwards. The runs that begin far from the basis take longest, and come first.
     *
     * @param startAlone adds a last, short run of the starting opening alone, for whichever thread is free first
     */
    List<int[]> runs(int opening, int count, boolean startAlone) {
        int[] all = from(opening);
        int skipped = startAlone ? 1 : 0;
        List<int[]> runs = new ArrayList<>();
        for (int run : middleFirst(count)) {
            int first = skipped + (int) ((long) run * (all.length - skipped) / count);
            int end = skipped + (int) ((run + 1L) * (all.length - skipped) / count);
            boolean backwards = 2 * run >= count;
            runs.add(IntStream.range(0, end - first)
                    .map(step -> all[backwards ? end - 1 - step : first + step])
                    .toArray());
        }
        if (startAlone) {
            runs.add(new int[] {all[0]});
        }
        return runs;
    }

    private static List<Integer> middleFirst(int count) {
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingInt(run -> Math.abs(2 * run + 1 - count)))
                .toList();
    }

    /** All the openings, beginning at the given one if it is among them. */
    private int[] from(int opening) {
        int first = 0;
        for (int place = 0; place < order.length; place++) {
            first = order[place] == opening ? place : first;
        }
        int[] rotated = new int[order.length];
        for (int place = 0; place < order.length; place++) {
            rotated[place] = order[(first + place) % order.length];
        }
        return rotated;
    }

    private static double[][] distances(Study study, int stage, List<Noise> openings) {
        StageUncertainty random = study.uncertainty().stages().get(stage);
        double[] spreads = inflowSpreads(study.uncertainty(), random.inflow());
        double[][] distances = new double[openings.size()][openings.size()];
        for (int one = 0; one < distances.length; one++) {
            for (int other = 0; other < one; other++) {
                distances[one][other] = distance(random, spreads, openings.get(one), openings.get(other));
                distances[other][one] = distances[one][other];
            }
        }
        return distances;
    }

    /** Roughly how many m3/s a unit of noise is worth. */
    private static double[] inflowSpreads(Uncertainty uncertainty, InflowEquation equation) {
        double[] spreads = equation.sigma().clone();
        if (equation.isMultiplicative()) {
            double[] typical = equation.predictions(uncertainty.initialMemory());
            Arrays.setAll(spreads, hydro -> spreads[hydro] * Math.abs(typical[hydro] - equation.floor()[hydro]));
        }
        return spreads;
    }

    private static double distance(StageUncertainty random, double[] sigma, Noise one, Noise other) {
        double distance = 0;
        for (int hydro = 0; hydro < sigma.length; hydro++) {
            distance += Math.sqrt(sigma[hydro]) * Math.abs(one.inflow()[hydro] - other.inflow()[hydro]);
        }
        return distance
                + distance(random.loads(), one.load(), other.load())
                + distance(random.availabilities(), one.availability(), other.availability());
    }

    private static double distance(List<Profile> profiles, double[] one, double[] other) {
        double distance = 0;
        for (int entity = 0; entity < profiles.size(); entity++) {
            Profile profile = profiles.get(entity);
            distance += Math.sqrt(Math.abs(profile.mw(0, one[entity]) - profile.mw(0, other[entity])));
        }
        return distance;
    }

    private void followNearest(double[][] distances) {
        for (int place = 1; place < order.length; place++) {
            double[] fromLast = distances[order[place - 1]];
            int nearest = place;
            for (int later = place + 1; later < order.length; later++) {
                nearest = fromLast[order[later]] < fromLast[order[nearest]] ? later : nearest;
            }
            swap(place, nearest);
        }
    }

    /** Reverses stretches of the closed tour for as long as that shortens it (2-opt). */
    private void uncross(double[][] distances) {
        boolean improved = true;
        while (improved) {
            improved = false;
            for (int first = 1; first < order.length - 1; first++) {
                for (int last = first + 1; last < order.length; last++) {
                    improved |= reverseIfShorter(distances, first, last);
                }
            }
        }
    }

    private boolean reverseIfShorter(double[][] distances, int first, int last) {
        int before = order[first - 1];
        int after = order[(last + 1) % order.length];
        double now = distances[before][order[first]] + distances[order[last]][after];
        double reversed = distances[before][order[last]] + distances[order[first]][after];
        if (reversed >= now * (1 - 1e-9)) {
            return false;
        }
        for (int step = 0; first + step < last - step; step++) {
            swap(first + step, last - step);
        }
        return true;
    }

    private void swap(int one, int other) {
        int held = order[one];
        order[one] = order[other];
        order[other] = held;
    }
}
