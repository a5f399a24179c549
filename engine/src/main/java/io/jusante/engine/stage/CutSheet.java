package io.jusante.engine.stage;

import io.jusante.engine.model.InflowProcess;
import io.jusante.policy.CutPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A stage's candidate cuts as one task sees them: all that is known before a solve is folded into a constant for
 * each outcome, which leaves only the slopes on decided columns. Reused from task to task by one thread.
 */
final class CutSheet {
    private static final int TILE_CUTS = 256;

    /** Cuts are laid side by side, a tile at a time, so that scoring runs along arrays that fit the cache. */
    private static final class Tile {
        double[][] slopes = new double[0][];
        double[][] constants = new double[0][];
    }

    private final List<Tile> tiles = new ArrayList<>();
    private int[] slots = new int[TILE_CUTS];
    private int size;
    private double[][] inflowSlopes = new double[0][];
    private double[][] inflowChanges = new double[0][];
    private final double[] tileValues = new double[TILE_CUTS];

    int size() {
        return size;
    }

    int slot(int candidate) {
        return slots[candidate];
    }

    /** The candidate in this slot, or a negative number. */
    int candidateAt(int slot) {
        return Arrays.binarySearch(slots, 0, size, slot);
    }

    double slope(int candidate, int decision) {
        return tiles.get(candidate / TILE_CUTS).slopes[decision][candidate % TILE_CUTS];
    }

    double constant(int candidate, int outcome) {
        return tiles.get(candidate / TILE_CUTS).constants[outcome][candidate % TILE_CUTS];
    }

    void fill(StageProblem problem, Handover handover) {
        size = 0;
        CutPool pool = problem.cuts();
        if (pool == null) {
            return;
        }
        chooseCandidates(pool, problem.oldestIteration());
        boolean inflowsMatter = handover.outcomes() > 1 && handover.inflowTargets().length > 0;
        if (inflowsMatter) {
            measureInflowChanges(handover);
        }
        double[] slopes = new double[handover.carried().length];
        for (int first = 0; first < size; first += TILE_CUTS) {
            Tile tile = tile(first / TILE_CUTS, handover);
            int count = Math.min(TILE_CUTS, size - first);
            for (int lane = 0; lane < count; lane++) {
                Dense.read(pool.slopes(slots[first + lane]), slopes);
                tile.constants[0][lane] = pool.intercept(slots[first + lane]) + Dense.dot(slopes, handover.carried());
                copyDecidedSlopes(slopes, handover.decidedStates(), tile, lane);
                if (inflowsMatter) {
                    copyInflowSlopes(slopes, handover, lane);
                }
            }
            for (int outcome = 1; outcome < handover.outcomes(); outcome++) {
                double[] constants = tile.constants[outcome];
                System.arraycopy(tile.constants[0], 0, constants, 0, count);
                if (inflowsMatter) {
                    Dense.addProduct(inflowSlopes, inflowChanges[outcome], handover.hydros(), constants, count);
                }
            }
        }
    }

    /** Writes every candidate's value at these decisions. */
    void score(int outcome, double[] decisions, double[] values) {
        for (int first = 0; first < size; first += TILE_CUTS) {
            Tile tile = tiles.get(first / TILE_CUTS);
            int count = Math.min(TILE_CUTS, size - first);
            System.arraycopy(tile.constants[outcome], 0, tileValues, 0, count);
            Dense.addProduct(tile.slopes, decisions, decisions.length, tileValues, count);
            System.arraycopy(tileValues, 0, values, first, count);
        }
    }

    private void chooseCandidates(CutPool pool, int oldestIteration) {
        if (slots.length < pool.size()) {
            slots = new int[2 * pool.size()];
        }
        for (int slot = 0; slot < pool.size(); slot++) {
            if (pool.isActive(slot) && pool.iteration(slot) >= oldestIteration) {
                slots[size++] = slot;
            }
        }
    }

    private void measureInflowChanges(Handover handover) {
        int hydros = handover.hydros();
        inflowSlopes = withRoom(inflowSlopes, hydros, TILE_CUTS);
        inflowChanges = withRoom(inflowChanges, handover.outcomes(), hydros);
        for (int outcome = 1; outcome < handover.outcomes(); outcome++) {
            for (int hydro = 0; hydro < hydros; hydro++) {
                inflowChanges[outcome][hydro] = handover.inflows(outcome)[hydro] - handover.inflows(0)[hydro];
            }
        }
    }

    private static void copyDecidedSlopes(double[] slopes, int[] states, Tile tile, int lane) {
        for (int decision = 0; decision < states.length; decision++) {
            tile.slopes[decision][lane] = slopes[states[decision]];
        }
    }

    private void copyInflowSlopes(double[] slopes, Handover handover, int lane) {
        InflowProcess.Target[] targets = handover.inflowTargets();
        for (int hydro = 0; hydro < handover.hydros(); hydro++) {
            double slope = 0;
            for (InflowProcess.Target target : targets) {
                slope += target.share() * slopes[target.firstState() + hydro];
            }
            inflowSlopes[hydro][lane] = slope;
        }
    }

    private Tile tile(int index, Handover handover) {
        if (index == tiles.size()) {
            tiles.add(new Tile());
        }
        Tile tile = tiles.get(index);
        tile.slopes = withRoom(tile.slopes, handover.decidedStates().length, TILE_CUTS);
        tile.constants = withRoom(tile.constants, handover.outcomes(), TILE_CUTS);
        return tile;
    }

    private static double[][] withRoom(double[][] matrix, int rows, int columns) {
        boolean fits = matrix.length >= rows && (rows == 0 || matrix[0].length >= columns);
        return fits ? matrix : new double[rows][columns];
    }
}
