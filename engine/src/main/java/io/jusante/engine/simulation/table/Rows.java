package io.jusante.engine.simulation.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The rows of one table, held by column in primitive arrays that are kept from one use to the next. Every column of
 * a row must be set. For one thread at a time.
 */
public final class Rows {
    private static final int FIRST_CAPACITY = 64;
    private static final int STAGE = 0;
    private static final int NODE = 1;
    private static final int BLOCK = 2;
    private static final int ENTITY = 3;

    private final List<ResultColumn> columns;
    private final double[][] doubles;
    private final int[][] ints;
    private final long[][] longs;
    private final boolean[][] flags;
    private final String[][] texts;
    private final boolean[][] nulls;
    private IntUnaryOperator nodeAtStep = IntUnaryOperator.identity();
    private int capacity;
    private int last = -1;

    public Rows(List<ResultColumn> columns) {
        this.columns = columns;
        doubles = new double[columns.size()][0];
        ints = new int[columns.size()][0];
        longs = new long[columns.size()][0];
        flags = new boolean[columns.size()][0];
        texts = new String[columns.size()][0];
        nulls = new boolean[columns.size()][0];
    }

    public List<ResultColumn> columns() {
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

    /** Gives the id of the node at each step, for the rows to come. */
    public void follow(IntUnaryOperator nodes) {
        nodeAtStep = nodes;
    }

    /** Starts a row, which the setters then fill. */
    public void add() {
        if (++last == capacity) {
            reserve(Math.max(FIRST_CAPACITY, capacity + capacity / 2));
        }
    }

    /** Starts a row of a table whose first columns are the stage and the node. */
    public void add(int step) {
        add();
        ints[STAGE][last] = step;
        ints[NODE][last] = nodeAtStep.applyAsInt(step);
    }

    /** Likewise, where a block and an entity's id follow. A negative block stands for the whole stage. */
    public void add(int step, int block, int entityId) {
        add(step);
        ints[BLOCK][last] = Math.max(0, block);
        nulls[BLOCK][last] = block < 0;
        ints[ENTITY][last] = entityId;
    }

    public int step(int row) {
        return ints[STAGE][row];
    }

    public int nodeId(int row) {
        return ints[NODE][row];
    }

    public int block(int row) {
        return ints[BLOCK][row];
    }

    public int entityId(int row) {
        return ints[ENTITY][row];
    }

    public void set(ResultColumn column, double value) {
        doubles[column.ordinal()][last] = value + 0.0; // No negative zeros in the files.
    }

    public void setInt(ResultColumn column, int value) {
        ints[column.ordinal()][last] = value;
    }

    public void setLong(ResultColumn column, long value) {
        longs[column.ordinal()][last] = value;
    }

    public void setFlag(ResultColumn column, boolean value) {
        flags[column.ordinal()][last] = value;
    }

    public void setText(ResultColumn column, String value) {
        texts[column.ordinal()][last] = value;
    }

    public void setNull(ResultColumn column) {
        nulls[column.ordinal()][last] = true;
    }

    /** The buffer itself, as with the other getters: only its first {@link #size} values count. */
    public double[] doubles(ResultColumn column) {
        return doubles[column.ordinal()];
    }

    public int[] ints(ResultColumn column) {
        return ints[column.ordinal()];
    }

    public long[] longs(ResultColumn column) {
        return longs[column.ordinal()];
    }

    public boolean[] flags(ResultColumn column) {
        return flags[column.ordinal()];
    }

    public String[] texts(ResultColumn column) {
        return texts[column.ordinal()];
    }

    /** Empty unless the column is nullable. */
    public boolean[] nulls(ResultColumn column) {
        return nulls[column.ordinal()];
    }

    /** An upper limit on the memory that the buffers take. */
    public long bytes() {
        return (long) capacity * columns.size() * Double.BYTES;
    }

    /** Makes room for so many rows in all. */
    public void reserve(int rows) {
        capacity = Math.max(capacity, rows);
        for (ResultColumn column : columns) {
            int at = column.ordinal();
            switch (column.spec().type()) {
                case I8, I32 -> ints[at] = Arrays.copyOf(ints[at], capacity);
                case I64 -> longs[at] = Arrays.copyOf(longs[at], capacity);
                case F64 -> doubles[at] = Arrays.copyOf(doubles[at], capacity);
                case BOOL -> flags[at] = Arrays.copyOf(flags[at], capacity);
                case STRING -> texts[at] = Arrays.copyOf(texts[at], capacity);
            }
            if (column.spec().nullable()) {
                nulls[at] = Arrays.copyOf(nulls[at], capacity);
            }
        }
    }
}
