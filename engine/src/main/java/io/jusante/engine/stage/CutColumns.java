package io.jusante.engine.stage;

import java.util.ArrayList;
import java.util.List;

/**
 * A table with one column for each cut. Columns lie side by side in tiles, so that a sum over rows runs along arrays
 * that fit the cache, and more cuts never mean copying. It holds whatever was last written.
 */
final class CutColumns {
    private static final int TILE_CUTS = 512;

    private final List<double[][]> tiles = new ArrayList<>();
    private int rows;
    private int cuts;

    void resize(int rows, int cuts) {
        this.rows = rows;
        this.cuts = cuts;
        if (!tiles.isEmpty() && tiles.getFirst().length < rows) {
            tiles.clear();
        }
        while (tiles.size() < Math.ceilDiv(cuts, TILE_CUTS)) {
            tiles.add(new double[tiles.isEmpty() ? rows : tiles.getFirst().length][TILE_CUTS]);
        }
    }

    double get(int row, int cut) {
        return tiles.get(cut / TILE_CUTS)[row][cut % TILE_CUTS];
    }

    void set(int row, int cut, double value) {
        tiles.get(cut / TILE_CUTS)[row][cut % TILE_CUTS] = value;
    }

    void setColumn(int cut, double[] values) {
        double[][] tile = tiles.get(cut / TILE_CUTS);
        int lane = cut % TILE_CUTS;
        for (int row = 0; row < rows; row++) {
            tile[row][lane] = values[row];
        }
    }

    /** Makes every row a copy of one row of a table of as many cuts. */
    void setRows(CutColumns source, int sourceRow) {
        for (int tile = 0; tile * TILE_CUTS < cuts; tile++) {
            for (int row = 0; row < rows; row++) {
                System.arraycopy(source.tiles.get(tile)[sourceRow], 0, tiles.get(tile)[row], 0, lanes(tile));
            }
        }
    }

    /** Adds the matrix product of the weights, which have a row for each of ours, and a table of as many cuts. */
    void addProduct(double[][] weights, CutColumns other) {
        for (int tile = 0; tile * TILE_CUTS < cuts; tile++) {
            for (int row = 0; row < rows; row++) {
                Dense.addProduct(other.tiles.get(tile), weights[row], other.rows, tiles.get(tile)[row], lanes(tile));
            }
        }
    }

    /** The first cut, from this one on, whose value in the row is above the bar; -1 if there is none. */
    int nextAbove(int row, int firstCut, double bar) {
        for (int tile = firstCut / TILE_CUTS; tile * TILE_CUTS < cuts; tile++) {
            double[] values = tiles.get(tile)[row];
            int lanes = lanes(tile);
            for (int lane = Math.max(0, firstCut - tile * TILE_CUTS); lane < lanes; lane++) {
                if (values[lane] > bar) {
                    return tile * TILE_CUTS + lane;
                }
            }
        }
        return -1;
    }

    private int lanes(int tile) {
        return Math.min(TILE_CUTS, cuts - tile * TILE_CUTS);
    }
}
