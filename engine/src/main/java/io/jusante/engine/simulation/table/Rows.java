package io.jusante.engine.simulation.table;

import java.util.Arrays;
import java.util.List;

/**
 * The rows of one table, held by column in primitive arrays that are kept from one use to the next. Every column of
 * a row must be set. For one thread at a time.
 */
@SuppressWarnings("EnumOrdinal") // The order of a table's enum is, by definition, that of its columns.
public final class Rows<C extends Enum<C> & ResultColumn> {
    private static final int FIRST_CAPACITY = 64;
    private static final int STAGE = 0;
    private static final int BLOCK = 1;
    private static final int ENTITY = 2;

    private final List<C> columns;
    private final double[][] doubles;
    private final int[][] ints;
    private final long[][] longs;
    private final boolean[][] flags;
    private final boolean[][] nulls;
    private int capacity;
    private int last = -1;

    public Rows(Class<C> table) {
        columns = List.of(table.getEnumConstants());
        doubles = new double[columns.size()][0];
        ints = new int[columns.size()][0];
        longs = new long[columns.size()][0];
        flags = new boolean[columns.size()][0];
        nulls = new boolean[columns.size()][0];
    }

    public List<C> columns() {
        return columns;
    }

    public int size() {
        return last + 1;
    }

    public void clear() {
        for (boolean[] mask : nulls) {
            Arrays.fill(mask, false);
        }
        last = -1;
    }

    /** Starts a row, which the setters then fill. */
    public void add() {
        if (++last == capacity) {
            reserve(Math.max(FIRST_CAPACITY, capacity + capacity / 2));
        }
    }

    /** Starts a row of a table whose first three columns are the stage, the block and an entity's id. */
    public void add(int step, int block, int entityId) {
        add();
        ints[STAGE][last] = step;
        ints[BLOCK][last] = block;
        ints[ENTITY][last] = entityId;
    }

    public int step(int row) {
        return ints[STAGE][row];
    }

    public int block(int row) {
        return ints[BLOCK][row];
    }

    public int entityId(int row) {
        return ints[ENTITY][row];
    }

    public void set(C column, double value) {
        doubles[column.ordinal()][last] = value + 0.0; // No negative zeros in the files.
    }

    public void setInt(C column, int value) {
        ints[column.ordinal()][last] = value;
    }

    public void setLong(C column, long value) {
        longs[column.ordinal()][last] = value;
    }

    public void setFlag(C column, boolean value) {
        flags[column.ordinal()][last] = value;
    }

    public void setNull(C column) {
        nulls[column.ordinal()][last] = true;
    }

    /** The buffer itself, as with the other getters: only its first {@link #size} values count. */
    public double[] doubles(C column) {
        return doubles[column.ordinal()];
    }

    public int[] ints(C column) {
        return ints[column.ordinal()];
    }

    public long[] longs(C column) {
        return longs[column.ordinal()];
    }

    public boolean[] flags(C column) {
        return flags[column.ordinal()];
    }

    /** Empty unless the column is nullable. */
    public boolean[] nulls(C column) {
        return nulls[column.ordinal()];
    }

    /** An upper limit on the memory that the buffers take. */
    public long bytes() {
        return (long) capacity * columns.size() * Double.BYTES;
    }

    /** Makes room for so many rows in all. */
    public void reserve(int rows) {
        capacity = Math.max(capacity, rows);
        for (C column : columns) {
            int at = column.ordinal();
            switch (column.spec().type()) {
                case I8, I32 -> ints[at] = Arrays.copyOf(ints[at], capacity);
                case I64 -> longs[at] = Arrays.copyOf(longs[at], capacity);
                case F64 -> doubles[at] = Arrays.copyOf(doubles[at], capacity);
                case BOOL -> flags[at] = Arrays.copyOf(flags[at], capacity);
            }
            if (column.spec().nullable()) {
                nulls[at] = Arrays.copyOf(nulls[at], capacity);
            }
        }
    }
}
