package io.jusante.engine.stochastic;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which noises move together.
 *
 * @param profiles the disjoint groups of each profile, by its name
 * @param schedule the name of each stage's profile
 */
public record Correlation(Map<String, List<Group>> profiles, List<String> schedule) {
    public static final String DEFAULT = "default";

    /** Entities of one class; the members are their positions, in the order of the matrix. */
    public record Group(String name, NoiseClass kind, int[] members, double[][] matrix) {

        /** The group of those members that pass a test, in ascending order and with an exactly symmetric matrix. */
        public Group keeping(IntPredicate kept) {
            int[] order = IntStream.range(0, members.length)
                    .filter(index -> kept.test(members[index]))
                    .boxed()
                    .sorted(Comparator.comparingInt(index -> members[index]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            double[][] sorted = new double[order.length][order.length];
            for (int row = 0; row < order.length; row++) {
                for (int column = 0; column < order.length; column++) {
                    sorted[row][column] = (matrix[order[row]][order[column]] + matrix[order[column]][order[row]]) / 2;
                }
            }
            return new Group(
                    name,
                    kind,
                    Arrays.stream(order).map(index -> members[index]).toArray(),
                    sorted);
        }
    }

    public Correlation {
        profiles = Collections.unmodifiableMap(new TreeMap<>(profiles));
        schedule = List.copyOf(schedule);
    }

    public static Correlation none(int stages) {
        return new Correlation(Map.of(DEFAULT, List.of()), Collections.nCopies(stages, DEFAULT));
    }

    public List<Group> groups(String profile) {
        return Objects.requireNonNull(profiles.get(profile));
    }
}
