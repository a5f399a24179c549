package io.jusante.engine.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A seeded LP that is changed at random, alike in several solvers. It has an optimum until it is made infeasible. */
final class RandomLp {
    enum Kind {
        PLAIN,
        /** Small whole numbers, and many rows and bounds through one point. */
        DEGENERATE,
        /** Rows and columns in units that differ by up to 10,000 times. */
        BADLY_SCALED
    }

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private record Row(double[] entries, double lower, double upper) {}

    private final Random random;
    private final Kind kind;
    private final List<LpSolver> solvers;
    private final double[] units;
    /** Within all bounds. */
    private final double[] point;

    private final double[] costs;
    private final List<Row> rows = new ArrayList<>();
    private final int ownRows;

    RandomLp(long seed, Kind kind, List<LpSolver> solvers) {
        random = new Random(seed);
        this.kind = kind;
        this.solvers = solvers;
        int columns = 2 + random.nextInt(40);
        units = random.doubles(columns).map(_ -> unit()).toArray();
        point = new double[columns];
        costs = new double[columns];
        double[] lower = new double[columns];
        double[] upper = new double[columns];
        for (int column = 0; column < columns; column++) {
            point[column] = number() / units[column];
            lower[column] = point[column] - room() / units[column];
            upper[column] = point[column] + room() / units[column];
            costs[column] = dual(lower[column], upper[column]) * units[column];
        }
        ownRows = random.nextInt(25);
        RowBatch batch = newRows(ownRows, 3.0 / columns);
        // Costs that some duals make feasible keep the LP bounded.
        for (Row row : rows) {
            double dual = dual(row.lower, row.upper);
            for (int column = 0; column < columns; column++) {
                costs[column] += dual * row.entries[column];
            }
        }
        LinearProgram program = batch.toProgram(costs, lower, upper);
        solvers.forEach(solver -> solver.load(program));
    }

    double cost(double[] values) {
        return dot(costs, values);
    }

    /** Adds dense rows, deletes some of those, tight or not, or moves the bounds of the rows. */
    void change() {
        switch (random.nextInt(3)) {
            case 0 -> {
                RowBatch batch = newRows(1 + random.nextInt(6), 0.7);
                solvers.forEach(solver -> solver.addRows(batch));
            }
            case 1 -> deleteRows();
            default -> moveBounds();
        }
    }

    /** Adds two rows that contradict each other. */
    void makeInfeasible() {
        double[] entries = entries(1);
        entries[0] = units[0];
        RowBatch batch = new RowBatch();
        add(new Row(entries, dot(entries, point) + 1, INFINITY), batch);
        add(new Row(entries, -INFINITY, dot(entries, point)), batch);
        solvers.forEach(solver -> solver.addRows(batch));
    }

    private void deleteRows() {
        int[] doomed = new int[rows.size()];
        int count = 0;
        for (int row = ownRows; row < doomed.length; row++) {
            if (random.nextBoolean()) {
                rows.remove(row - count);
                doomed[count++] = row;
            }
        }
        for (LpSolver solver : solvers) {
            solver.deleteRows(doomed, count);
        }
    }

    private void moveBounds() {
        BoundBatch bounds = new BoundBatch();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            double activity = dot(row.entries, point);
            double lower = row.lower == -INFINITY ? -INFINITY : activity - gap();
            bounds.add(index, lower, row.upper == INFINITY ? INFINITY : activity + gap());
        }
        solvers.forEach(solver -> solver.changeRowBounds(bounds));
    }

    private RowBatch newRows(int count, double density) {
        RowBatch batch = new RowBatch();
        for (int row = 0; row < count; row++) {
            double[] entries = entries(density);
            add(new Row(entries, dot(entries, point) - room(), dot(entries, point) + room()), batch);
        }
        return batch;
    }

    private void add(Row row, RowBatch batch) {
        rows.add(row);
        for (int column = 0; column < costs.length; column++) {
            if (row.entries[column] != 0) {
                batch.add(column, row.entries[column]);
            }
        }
        batch.endRow(row.lower, row.upper);
    }

    private double[] entries(double density) {
        double unit = unit();
        double[] entries = new double[costs.length];
        for (int column = 0; column < entries.length; column++) {
            entries[column] = random.nextDouble() < density ? number() * unit * units[column] : 0;
        }
        return entries;
    }

    private double dual(double lower, double upper) {
        return (lower > -INFINITY ? gap() : 0) - (upper < INFINITY ? gap() : 0);
    }

    private double room() {
        return random.nextInt(4) == 0 ? INFINITY : gap();
    }

    private double gap() {
        return random.nextInt(kind == Kind.DEGENERATE ? 2 : 6) == 0 ? 0 : Math.abs(number());
    }

    private double number() {
        return kind == Kind.DEGENERATE ? random.nextInt(-2, 3) : random.nextDouble(-5, 5);
    }

    private double unit() {
        return kind == Kind.BADLY_SCALED ? StrictMath.pow(10, random.nextDouble(-2, 2)) : 1;
    }

    private static double dot(double[] weights, double[] values) {
        double sum = 0;
        for (int index = 0; index < weights.length; index++) {
            sum += weights[index] * values[index];
        }
        return sum;
    }
}
