package io.jusante.engine.solver.simplex;

/**
 * The LU factors of the part of a basis that is not triangular. It is eliminated in a dense table, shortest column
 * first, and the factors are kept sparse. The solves take and give vectors in the order of the pivots.
 */
final class Nucleus {
    static final double SMALLEST_PIVOT = 1e-11;
    /** A pivot is at least this share of its column's largest entry, with every row scaled to a largest of 1. */
    private static final double THRESHOLD = 0.1;

    private final WorkingLp lp;
    private final Columns matrix;
    private final RowOperations lower = new RowOperations();
    private final RowOperations upperTransposed = new RowOperations();
    private double[] inverses = new double[0];
    private int rank;

    /** By column and row. All zero between factorisations. */
    private double[][] table = new double[0][];

    private double[] rowScales = new double[0];
    private int[] rowCounts = new int[0];
    private int[] columnCounts = new int[0];
    /** The table's rows and columns: those that have been pivots, in that order, and then the others. */
    private int[] rowOrder = new int[0];

    private int[] columnOrder = new int[0];
    private int[] scratch = new int[0];
    private double[] pivotColumn = new double[0];
    /** One more than each LP row's place in the table, or 0. */
    private int[] placeOfRow = new int[0];

    private int rowCount;

    Nucleus(WorkingLp lp, Columns matrix) {
        this.lp = lp;
        this.matrix = matrix;
    }

    /** Gives the rank, and sorts both lists so that the pivots come first. The rows must ascend. */
    int factorise(int[] rows, int rowCount, int[] columns, int columnCount) {
        this.rowCount = rowCount;
        reserve(Math.max(rowCount, columnCount));
        fill(rows, columns, columnCount);
        lower.clear();
        upperTransposed.clear();
        rank = 0;
        int candidates = columnCount;
        while (rank < candidates) {
            swap(columnOrder, rank, shortestColumn(candidates));
            if (eliminate(candidates)) {
                rank++;
            } else {
                swap(columnOrder, rank, --candidates);
            }
        }
        renumber(lower, rowOrder, rows, rowCount);
        renumber(upperTransposed, columnOrder, columns, columnCount);
        return rank;
    }

    void solve(double[] vector) {
        lower.apply(vector);
        scale(vector);
        upperTransposed.applyTransposed(vector);
    }

    void solveTransposed(double[] vector) {
        upperTransposed.apply(vector);
        scale(vector);
        lower.applyTransposed(vector);
    }

    private void scale(double[] vector) {
        for (int step = 0; step < rank; step++) {
            vector[step] *= inverses[step];
        }
    }

    private void fill(int[] rows, int[] columns, int columnCount) {
        int firstAdded = 0;
        for (int row = 0; row < rowCount; row++) {
            placeOfRow[rows[row]] = row + 1;
            rowOrder[row] = row;
            rowCounts[row] = 0;
            rowScales[row] = Double.MIN_NORMAL;
            firstAdded += rows[row] < matrix.ownRows ? 1 : 0;
        }
        for (int column = 0; column < columnCount; column++) {
            columnOrder[column] = column;
            columnCounts[column] = 0;
            fillColumn(column, columns[column], rows, firstAdded);
        }
        for (int row = 0; row < rowCount; row++) {
            placeOfRow[rows[row]] = 0;
            rowScales[row] = 1 / rowScales[row];
        }
    }

    private void fillColumn(int column, int lpColumn, int[] rows, int firstAdded) {
        SparseMatrix own = matrix.own;
        for (int entry = own.starts[lpColumn]; entry < own.starts[lpColumn + 1]; entry++) {
            if (placeOfRow[own.indices[entry]] > 0) {
                put(placeOfRow[own.indices[entry]] - 1, column, own.values[entry]);
            }
        }
        double[] dense = matrix.inAddedRows(lpColumn);
        for (int row = firstAdded; dense != null && row < rowCount; row++) {
            put(row, column, dense[rows[row]]);
        }
    }

    private void put(int row, int column, double value) {
        if (value != 0) {
            table[column][row] = value;
            rowCounts[row]++;
            columnCounts[column]++;
            if (Math.abs(value) > rowScales[row]) {
                rowScales[row] = Math.abs(value);
            }
        }
    }

    private int shortestColumn(int candidates) {
        int best = rank;
        int fewest = Integer.MAX_VALUE;
        for (int place = rank; place < candidates && fewest > 2; place++) {
            if (columnCounts[columnOrder[place]] < fewest) {
                fewest = columnCounts[columnOrder[place]];
                best = place;
            }
        }
        return best;
    }

    /** Pivots on the next column, unless it depends on those before. */
    private boolean eliminate(int candidates) {
        int length = takeColumn(table[columnOrder[rank]]);
        int chosen = choosePivot(length);
        if (chosen < 0) {
            return false;
        }
        int pivotRow = scratch[chosen];
        double inverse = 1 / pivotColumn[chosen];
        inverses[rank] = inverse;
        length--;
        scratch[chosen] = scratch[length];
        pivotColumn[chosen] = pivotColumn[length];
        int place = rank;
        while (rowOrder[place] != pivotRow) {
            place++;
        }
        swap(rowOrder, rank, place);
        for (int entry = 0; entry < length; entry++) {
            lower.add(scratch[entry], pivotRow, pivotColumn[entry] * inverse);
        }
        for (int later = rank + 1; later < candidates; later++) {
            int column = columnOrder[later];
            if (table[column][pivotRow] != 0) {
                reduce(column, pivotRow, length);
            }
        }
        return true;
    }

    /** Moves the column's entries out of the table, and gives their number. */
    private int takeColumn(double[] entries) {
        int length = 0;
        for (int row = 0; row < rowCount; row++) {
            if (entries[row] != 0) {
                scratch[length] = row;
                pivotColumn[length++] = entries[row];
                entries[row] = 0;
                rowCounts[row]--;
            }
        }
        return length;
    }

    private int choosePivot(int length) {
        double largest = 0;
        for (int entry = 0; entry < length; entry++) {
            largest = Math.max(largest, scaledSize(entry));
        }
        double least = Math.max(THRESHOLD * largest, SMALLEST_PIVOT);
        int chosen = -1;
        for (int entry = 0; entry < length; entry++) {
            if (scaledSize(entry) >= least && (chosen < 0 || rowCounts[scratch[entry]] < rowCounts[scratch[chosen]])) {
                chosen = entry;
            }
        }
        return chosen;
    }

    private double scaledSize(int entry) {
        return Math.abs(pivotColumn[entry]) * rowScales[scratch[entry]];
    }

    private void reduce(int column, int pivotRow, int length) {
        double[] entries = table[column];
        double multiplier = entries[pivotRow] * inverses[rank];
        entries[pivotRow] = 0;
        upperTransposed.add(column, columnOrder[rank], multiplier);
        int fill = 0;
        for (int entry = 0; entry < length; entry++) {
            int row = scratch[entry];
            if (entries[row] == 0) {
                rowCounts[row]++;
                fill++;
            }
            entries[row] -= multiplier * pivotColumn[entry];
        }
        columnCounts[column] += fill - 1;
    }

    /** Puts a factor, and the list of the LP's rows or columns, into the order of the pivots. */
    private void renumber(RowOperations factor, int[] order, int[] lpIndices, int count) {
        for (int place = 0; place < count; place++) {
            scratch[order[place]] = place;
            order[place] = lpIndices[order[place]];
        }
        System.arraycopy(order, 0, lpIndices, 0, count);
        factor.renumber(scratch);
    }

    private static void swap(int[] order, int first, int second) {
        int held = order[first];
        order[first] = order[second];
        order[second] = held;
    }

    private void reserve(int size) {
        if (placeOfRow.length < lp.rows) {
            placeOfRow = new int[2 * lp.rows];
        }
        if (table.length < size) {
            int capacity = size + size / 4 + 8;
            table = new double[capacity][capacity];
            inverses = new double[capacity];
            rowScales = new double[capacity];
            pivotColumn = new double[capacity];
            rowCounts = new int[capacity];
            columnCounts = new int[capacity];
            rowOrder = new int[capacity];
            columnOrder = new int[capacity];
            scratch = new int[capacity];
        }
    }
}
