package io.jusante.engine.solver.simplex;

import java.util.Arrays;

/**
 * Permutes a basis to block triangular form. Its steps, each a row with a column, come in the order of a forward
 * solve: rows that have one unknown, then the nucleus, then columns that have one row left. Rows whose activity is
 * basic are <em>loose</em>, and come after the steps.
 */
final class PivotOrder {
    int[] rows = new int[0];
    int[] columns = new int[0];
    double[] inverses = new double[0];
    int nucleusStart;
    int nucleusEnd;
    int steps;

    private final WorkingLp lp;
    private final Columns matrix;
    private final Nucleus nucleus;
    /** Entries that are left in each row, or in each basic column; negative once it has its step. */
    private int[] rowCounts = new int[0];

    private int[] columnCounts = new int[0];
    /** The exclusive or of the columns that are left in each row, which names the last one. */
    private int[] rowMembers = new int[0];

    private int[] basicColumns = new int[0];
    private int basicCount;
    private int[] looseRows = new int[0];
    private int looseCount;
    private int[] stack = new int[0];
    private boolean anyTightAddedRow;

    PivotOrder(WorkingLp lp, Columns matrix, Nucleus nucleus) {
        this.lp = lp;
        this.matrix = matrix;
        this.nucleus = nucleus;
    }

    /**
     * Orders and factorises the basis of these variables. They may be too few, too many or dependent: a column without
     * a step is then no longer basic, and a row without one is loose.
     */
    void find(int[] variables, int count) {
        reserve();
        sortOut(variables, count);
        takeRowSingletons();
        takeColumnSingletons();
        int nucleusRows = gatherRows();
        int nucleusColumns = gatherColumns();
        int rank = nucleus.factorise(stack, nucleusRows, basicColumns, nucleusColumns);
        if (rank == nucleusRows && rank == nucleusColumns) {
            System.arraycopy(stack, 0, rows, nucleusStart, rank);
            System.arraycopy(basicColumns, 0, columns, nucleusStart, rank);
            for (int loose = 0; loose < looseCount; loose++) {
                rows[steps + loose] = looseRows[loose];
                columns[steps + loose] = lp.columns + looseRows[loose];
            }
        } else {
            repair(rank, nucleusRows);
        }
    }

    boolean isInNucleus(int step) {
        return step >= nucleusStart && step < nucleusEnd;
    }

    private void sortOut(int[] variables, int count) {
        Arrays.fill(rowCounts, 0, lp.rows, 0);
        Arrays.fill(rowMembers, 0, lp.rows, 0);
        basicCount = 0;
        looseCount = 0;
        int looseAddedRows = 0;
        for (int place = 0; place < count; place++) {
            int row = variables[place] - lp.columns;
            if (row < 0) {
                basicColumns[basicCount++] = variables[place];
            } else {
                looseRows[looseCount++] = row;
                rowCounts[row] = -1;
                looseAddedRows += row >= matrix.ownRows ? 1 : 0;
            }
        }
        anyTightAddedRow = looseAddedRows < lp.rows - matrix.ownRows;
        steps = lp.rows - looseCount;
        for (int place = 0; place < basicCount; place++) {
            countEntries(basicColumns[place]);
        }
    }

    private void countEntries(int column) {
        SparseMatrix own = matrix.own;
        int count = 0;
        for (int entry = own.starts[column]; entry < own.starts[column + 1]; entry++) {
            int row = own.indices[entry];
            if (rowCounts[row] >= 0) {
                rowCounts[row]++;
                rowMembers[row] ^= column;
                count++;
            }
        }
        columnCounts[column] = count;
    }

    private void takeRowSingletons() {
        SparseMatrix own = matrix.own;
        nucleusStart = 0;
        int waiting = 0;
        for (int row = 0; row < matrix.ownRows; row++) {
            if (rowCounts[row] == 1) {
                stack[waiting++] = row;
            }
        }
        while (waiting > 0) {
            int row = stack[--waiting];
            int column = rowMembers[row];
            if (rowCounts[row] != 1 || !take(nucleusStart, row, column)) {
                continue;
            }
            nucleusStart++;
            for (int entry = own.starts[column]; entry < own.starts[column + 1]; entry++) {
                int other = own.indices[entry];
                rowMembers[other] ^= column;
                if (--rowCounts[other] == 1) {
                    stack[waiting++] = other;
                }
            }
        }
    }

    private void takeColumnSingletons() {
        SparseMatrix byRow = lp.byRow;
        nucleusEnd = steps;
        int waiting = 0;
        for (int place = 0; place < basicCount; place++) {
            if (columnCounts[basicColumns[place]] == 1) {
                stack[waiting++] = basicColumns[place];
            }
        }
        while (waiting > 0) {
            int column = stack[--waiting];
            if (columnCounts[column] != 1 || (anyTightAddedRow && matrix.inAddedRows(column) != null)) {
                continue;
            }
            int row = lastRowOf(column);
            if (!take(nucleusEnd - 1, row, column)) {
                continue;
            }
            nucleusEnd--;
            for (int entry = byRow.starts[row]; entry < byRow.starts[row + 1]; entry++) {
                int other = byRow.indices[entry];
                if (columnCounts[other] > 0 && --columnCounts[other] == 1) {
                    stack[waiting++] = other;
                }
            }
        }
    }

    private int lastRowOf(int column) {
        int entry = matrix.own.starts[column];
        while (rowCounts[matrix.own.indices[entry]] < 0) {
            entry++;
        }
        return matrix.own.indices[entry];
    }

    private boolean take(int step, int row, int column) {
        int entry = matrix.own.starts[column];
        while (matrix.own.indices[entry] != row) {
            entry++;
        }
        double pivot = matrix.own.values[entry];
        if (Math.abs(pivot) < Nucleus.SMALLEST_PIVOT) {
            return false;
        }
        rows[step] = row;
        columns[step] = column;
        inverses[step] = 1 / pivot;
        rowCounts[row] = -1;
        columnCounts[column] = -1;
        return true;
    }

    private int gatherRows() {
        int count = 0;
        for (int row = 0; row < lp.rows; row++) {
            if (rowCounts[row] >= 0) {
                stack[count++] = row;
            }
        }
        return count;
    }

    private int gatherColumns() {
        int count = 0;
        for (int place = 0; place < basicCount; place++) {
            int column = basicColumns[place];
            if (columnCounts[column] >= 0) {
                basicColumns[count++] = column;
            }
            columnCounts[column] = -1;
        }
        return count;
    }

    private void repair(int rank, int nucleusRows) {
        int[] repaired = new int[lp.rows];
        int count = 0;
        for (int step = 0; step < steps; step++) {
            int place = step - nucleusStart;
            if (place < 0 || place >= nucleusRows) {
                repaired[count++] = columns[step];
            } else {
                repaired[count++] = place < rank ? basicColumns[place] : lp.columns + stack[place];
            }
        }
        for (int loose = 0; loose < looseCount; loose++) {
            repaired[count++] = lp.columns + looseRows[loose];
        }
        find(repaired, count);
    }

    private void reserve() {
        if (rows.length < lp.rows || columnCounts.length < lp.columns) {
            rows = new int[2 * lp.rows];
            columns = new int[rows.length];
            inverses = new double[rows.length];
            looseRows = new int[rows.length];
            rowCounts = new int[rows.length];
            rowMembers = new int[rows.length];
            columnCounts = new int[lp.columns];
            Arrays.fill(columnCounts, -1);
            basicColumns = new int[lp.columns];
            stack = new int[rows.length + lp.columns];
        }
    }
}
