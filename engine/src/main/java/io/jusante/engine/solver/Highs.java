package io.jusante.engine.solver;

import static java.lang.foreign.MemorySegment.ofArray;

import io.jusante.engine.solver.simplex.WorkingLp;
import java.lang.foreign.MemorySegment;
import java.nio.charset.StandardCharsets;

/** One HiGHS instance, for one thread at a time. Arrays may be longer than the counts that go with them. */
final class Highs implements AutoCloseable {
    private static final int ERROR = -1;
    private static final int ROW_WISE = 2;
    private static final int MINIMISE = 1;
    private static final MemorySegment PIVOT_COUNT = text("simplex_iteration_count");

    private final MemorySegment instance;
    private final int[] info = new int[1];

    Highs() {
        HighsLibrary.load();
        try {
            instance = (MemorySegment) HighsFunctions.CREATE.invokeExact();
        } catch (Throwable failure) {
            throw broken(failure);
        }
        setOption("output_flag", "false");
    }

    void setOption(String name, String value) {
        if (!trySetOption(name, value)) {
            throw new SolverException("HiGHS refused " + name);
        }
    }

    /** False if this version of the library does not know the option or the value. */
    boolean trySetOption(String name, String value) {
        try {
            return (int) HighsFunctions.SET_OPTION.invokeExact(instance, text(name), text(value)) != ERROR;
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void pass(WorkingLp lp) {
        long firstRow = (long) lp.columns() * Double.BYTES;
        try {
            int status = (int) HighsFunctions.PASS_LP.invokeExact(
                    instance,
                    lp.columns(),
                    lp.rows(),
                    lp.byRow().entries(),
                    ROW_WISE,
                    MINIMISE,
                    0.0,
                    ofArray(lp.costs()),
                    ofArray(lp.lower()),
                    ofArray(lp.upper()),
                    ofArray(lp.lower()).asSlice(firstRow),
                    ofArray(lp.upper()).asSlice(firstRow),
                    ofArray(lp.byRow().starts()),
                    ofArray(lp.byRow().indices()),
                    ofArray(lp.byRow().values()));
            check(status, "the LP, most likely for a number of 1e15 or more");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void addRows(RowBatch rows) {
        try {
            int status = (int) HighsFunctions.ADD_ROWS.invokeExact(
                    instance,
                    rows.count,
                    ofArray(rows.lower),
                    ofArray(rows.upper),
                    rows.entries,
                    ofArray(rows.starts),
                    ofArray(rows.columns),
                    ofArray(rows.values));
            check(status, "new rows");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void deleteRows(int[] rows, int count) {
        try {
            check((int) HighsFunctions.DELETE_ROWS.invokeExact(instance, count, ofArray(rows)), "to delete rows");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void changeRowBounds(BoundBatch bounds) {
        try {
            int status = (int) HighsFunctions.CHANGE_ROW_BOUNDS.invokeExact(
                    instance, bounds.count, ofArray(bounds.indices), ofArray(bounds.lower), ofArray(bounds.upper));
            check(status, "row bounds");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void changeColumnBounds(BoundBatch bounds) {
        try {
            int status = (int) HighsFunctions.CHANGE_COLUMN_BOUNDS.invokeExact(
                    instance, bounds.count, ofArray(bounds.indices), ofArray(bounds.lower), ofArray(bounds.upper));
            check(status, "column bounds");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    /** A basis that HiGHS refuses is no fault: the next run starts cold. */
    boolean setBasis(int[] columns, int[] rows) {
        try {
            return (int) HighsFunctions.SET_BASIS.invokeExact(instance, ofArray(columns), ofArray(rows)) != ERROR;
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void readBasis(int[] columns, int[] rows) {
        try {
            check((int) HighsFunctions.GET_BASIS.invokeExact(instance, ofArray(columns), ofArray(rows)), "getBasis");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void readSolution(double[] columnValues, double[] rowDuals) {
        try {
            int status = (int) HighsFunctions.GET_SOLUTION.invokeExact(
                    instance, ofArray(columnValues), MemorySegment.NULL, MemorySegment.NULL, ofArray(rowDuals));
            check(status, "getSolution");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    void forgetBasis() {
        try {
            check((int) HighsFunctions.CLEAR_SOLVER.invokeExact(instance), "clearSolver");
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    LpStatus run() {
        try {
            if ((int) HighsFunctions.RUN.invokeExact(instance) == ERROR) {
                return LpStatus.UNSOLVED;
            }
            return LpStatus.ofModelStatus((int) HighsFunctions.MODEL_STATUS.invokeExact(instance));
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    /** Simplex iterations of the last run; 0 if it failed before counting any. */
    int pivots() {
        try {
            int status = (int) HighsFunctions.GET_INT_INFO.invokeExact(instance, PIVOT_COUNT, ofArray(info));
            return status == 0 ? info[0] : 0;
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    @Override
    public void close() {
        try {
            HighsFunctions.DESTROY.invokeExact(instance);
        } catch (Throwable failure) {
            throw broken(failure);
        }
    }

    private static MemorySegment text(String value) {
        return ofArray((value + '\0').getBytes(StandardCharsets.UTF_8));
    }

    private static void check(int status, String what) {
        if (status == ERROR) {
            throw new SolverException("HiGHS refused " + what);
        }
    }

    private static SolverException broken(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof SolverException refusal
                ? refusal
                : new SolverException("a call to HiGHS failed", failure);
    }
}
