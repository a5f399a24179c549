package io.jusante.engine.production;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The upper faces of the convex hull of heights on an even grid, by gift wrapping. Such grids are full of points in one
 * line or plane, so the heights are rounded to integers and every test of a side is exact.
 */
final class UpperHull {

    /** A height times three areas of the largest grid must fit in a long. */
    private static final double HEIGHT_STEPS = 0x1p46;

    static final int MOST_POINTS = 1 << 14;

    /** Relative to the greatest height. */
    private static final double TOUCHING = 1e-9;

    /** A plane over the grid's row and column numbers. */
    record Face(double atOrigin, double perRow, double perColumn) {}

    /** Between two points, with its face on the left. */
    private record Edge(int from, int to) {}

    private final double[] heights;
    private final long[] rounded;
    private final int[] rows;
    private final int[] columns;
    private final int rowLength;
    private final double highest;

    private UpperHull(double[] heights, int rowLength) {
        this.heights = heights;
        this.rowLength = rowLength;
        highest = Arrays.stream(heights).max().orElseThrow();
        rounded = Arrays.stream(heights)
                .mapToLong(height -> Math.round(height / highest * HEIGHT_STEPS))
                .toArray();
        rows = points().map(point -> point / rowLength).toArray();
        columns = points().map(point -> point % rowLength).toArray();
    }

    /**
     * Faces that touch the same points are one.
     *
     * @param heights finite and not negative, row after row, in two or more rows and columns
     */
    static List<Face> faces(double[] heights, int rowLength) {
        if (heights.length > MOST_POINTS) {
            throw new IllegalArgumentException("a grid of " + heights.length + " points");
        }
        return new UpperHull(heights, rowLength).wrap();
    }

    private List<Face> wrap() {
        List<Face> faces = new ArrayList<>();
        Set<BitSet> touchedSets = new HashSet<>();
        Set<Edge> closed = new HashSet<>();
        Deque<Edge> open = new ArrayDeque<>(List.of(firstEdge()));
        while (!open.isEmpty()) {
            Edge edge = open.pop();
            List<Integer> corners = closed.contains(edge) ? List.of() : cornersLeftOf(edge);
            if (corners.isEmpty()) {
                continue;
            }
            for (int corner = 0; corner < corners.size(); corner++) {
                int next = corners.get((corner + 1) % corners.size());
                closed.add(new Edge(corners.get(corner), next));
                open.push(new Edge(next, corners.get(corner)));
            }
            Face face = through(corners.get(0), corners.get(1), corners.get(2));
            if (touchedSets.add(touchedBy(face))) {
                faces.add(face);
            }
        }
        return faces;
    }

    /** The steepest and longest from the first point along the first row. */
    private Edge firstEdge() {
        int end = 1;
        for (int point = 2; point < rowLength; point++) {
            if ((rounded[point] - rounded[0]) * end >= (rounded[end] - rounded[0]) * point) {
                end = point;
            }
        }
        return new Edge(end, 0);
    }

    /** Anticlockwise; none if the edge is on the rim of the grid. */
    private List<Integer> cornersLeftOf(Edge edge) {
        int apex = -1;
        for (int point = 0; point < heights.length; point++) {
            if (turn(edge.from(), edge.to(), point) > 0 && (apex < 0 || rise(edge, apex, point) > 0)) {
                apex = point;
            }
        }
        if (apex < 0) {
            return List.of();
        }
        int third = apex;
        List<Integer> inPlane =
                points().filter(point -> rise(edge, third, point) == 0).boxed().toList();
        List<Integer> corners = chain(inPlane);
        corners.addAll(chain(inPlane.reversed()));
        return corners;
    }

    /** Half the outline of sorted points, without its last corner (Andrew's monotone chain). */
    private List<Integer> chain(List<Integer> points) {
        List<Integer> chain = new ArrayList<>();
        for (int point : points) {
            while (chain.size() > 1 && turn(chain.get(chain.size() - 2), chain.getLast(), point) <= 0) {
                chain.removeLast();
            }
            chain.add(point);
        }
        chain.removeLast();
        return chain;
    }

    /** Twice the area of the triangle, positive if it is anticlockwise. */
    private long turn(int a, int b, int c) {
        return (long) (rows[b] - rows[a]) * (columns[c] - columns[a])
                - (long) (columns[b] - columns[a]) * (rows[c] - rows[a]);
    }

    /** Positive if the point is above the plane through the edge and the apex on its left. */
    private long rise(Edge edge, int apex, int point) {
        int a = edge.from();
        int b = edge.to();
        return (rounded[point] - rounded[a]) * turn(a, b, apex)
                - (rounded[apex] - rounded[a]) * turn(a, b, point)
                - (rounded[b] - rounded[a]) * turn(a, point, apex);
    }

    private Face through(int a, int b, int c) {
        double toB = heights[b] - heights[a];
        double toC = heights[c] - heights[a];
        double perRow = (toB * (columns[c] - columns[a]) - toC * (columns[b] - columns[a])) / turn(a, b, c);
        double perColumn = (toC * (rows[b] - rows[a]) - toB * (rows[c] - rows[a])) / turn(a, b, c);
        return new Face(heights[a] - perRow * rows[a] - perColumn * columns[a], perRow, perColumn);
    }

    private BitSet touchedBy(Face face) {
        BitSet touched = new BitSet();
        for (int point = 0; point < heights.length; point++) {
            double value = face.atOrigin() + face.perRow() * rows[point] + face.perColumn() * columns[point];
            if (value - heights[point] <= TOUCHING * highest) {
                touched.set(point);
            }
        }
        return touched;
    }

    private IntStream points() {
        return IntStream.range(0, heights.length);
    }
}
