package io.jusante.engine.stochastic;

import java.util.Comparator;
import java.util.List;

/**
 * Draws correlated noise.
 *
 * @param profiles the mixings of each correlation profile that some stage uses
 * @param profileOfStage indices into the profiles
 */
public record NoiseGenerator(NoiseLayout layout, List<List<Mixing>> profiles, int[] profileOfStage) {

    /** The most entities that Sobol points can serve. */
    public static final int MAX_SOBOL_DIMENSION = 21_201;

    /** Decomposes each profile that is in use, once. */
    public static NoiseGenerator of(NoiseLayout layout, Correlation correlation) {
        List<String> used = correlation.schedule().stream().distinct().toList();
        List<List<Mixing>> profiles = used.stream()
                .map(name -> correlation.groups(name).stream()
                        .filter(group -> group.members().length > 1)
                        .sorted(Comparator.comparing(Correlation.Group::kind)
                                .thenComparingInt(group -> group.members()[0]))
                        .map(Mixing::of)
                        .toList())
                .toList();
        return new NoiseGenerator(
                layout,
                profiles,
                correlation.schedule().stream().mapToInt(used::indexOf).toArray());
    }

    /** One class's part of one point. Each class has a stream of its own. */
    double[] draw(NoiseClass kind, int stage, PointSet points, int point) {
        double[] noise = new double[layout.size(kind)];
        int[] members = layout.members(kind);
        for (int index = 0; index < members.length; index++) {
            long stream = RandomStreams.entityStream(kind, index);
            noise[members[index]] = points.normal(point, layout.offset(kind) + index, stream);
        }
        for (Mixing mixing : profiles.get(profileOfStage[stage])) {
            if (mixing.kind() == kind) {
                mixing.apply(noise);
            }
        }
        return noise;
    }
}
