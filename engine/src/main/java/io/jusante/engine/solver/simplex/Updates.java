package io.jusante.engine.solver.simplex;

/** The pivots since the last factorisation, in product form: each is the entering column in the basis of its time. */
final class Updates {
    static final int MOST = 40;

    private final double[][] columns = new double[MOST][0];
    private final int[] positions = new int[MOST];
    private final double[] inverses = new double[MOST];
    private final int[] nonzeros = new int[MOST + 1];
    private int count;
    private int length;

    void clear(int rows) {
        count = 0;
        length = rows;
    }

    int count() {
        return count;
    }

    /** The array to put the next entering column in. */
    double[] next() {
        if (columns[count].length < length) {
            columns[count] = new double[2 * length];
        }
        return columns[count];
    }

    /** Takes the column in {@link #next} into the basis. */
    void add(int position) {
        inverses[count] = 1 / columns[count][position];
        positions[count++] = position;
    }

    void solve(double[] vector) {
        for (int update = 0; update < count; update++) {
            int position = positions[update];
            if (Math.abs(vector[position]) > Vectors.NEGLIGIBLE) {
                double value = vector[position] * inverses[update];
                Vectors.addScaled(vector, -value, columns[update], 0, length);
                vector[position] = value;
            }
        }
    }

    /** For a vector that is zero but at one position. Each update can add only one more nonzero. */
    void solveTransposed(double[] vector, int start, PositionSet reached) {
        nonzeros[0] = start;
        int filled = 1;
        for (int update = count - 1; update >= 0; update--) {
            double[] column = columns[update];
            int position = positions[update];
            double rest = vector[position];
            boolean listed = false;
            for (int place = 0; place < filled; place++) {
                int other = nonzeros[place];
                if (other == position) {
                    listed = true;
                } else {
                    rest -= column[other] * vector[other];
                }
            }
            vector[position] = rest * inverses[update];
            if (!listed && rest != 0) {
                nonzeros[filled++] = position;
            }
        }
        for (int place = 0; place < filled; place++) {
            reached.add(nonzeros[place]);
        }
    }

    void solveTransposed(double[] vector) {
        for (int update = count - 1; update >= 0; update--) {
            double[] column = columns[update];
            int position = positions[update];
            double rest = vector[position];
            vector[position] = 0;
            for (int other = 0; other < length; other++) {
                rest -= column[other] * vector[other];
            }
            vector[position] = rest * inverses[update];
        }
    }
}
