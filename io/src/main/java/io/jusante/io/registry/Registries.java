package io.jusante.io.registry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Every registry of a case, and the few facts about its entities that other files depend on. Where a registry has
 * errors, the facts are placeholders, and a bus position may be {@link Registry#UNKNOWN}.
 *
 * @param hydroNoiseOrder hydro positions in the order of {@code entity_index}: by id, or in the current format by
 *     start date and then id
 * @param hydroFacts by hydro
 * @param lineEnds by line
 * @param nonControllableCapacityMw {@code max_generation_mw}, by source
 * @param anticipatedThermals the positions of those that are ordered ahead
 */
public record Registries(
        Map<Class<?>, Registry> byKind,
        List<Integer> hydroNoiseOrder,
        List<HydroFacts> hydroFacts,
        List<LineEnds> lineEnds,
        List<Double> nonControllableCapacityMw,
        Set<Integer> anticipatedThermals) {

    /**
     * The buses and stages are positions; the minimum storage is the registry's, before any stage override.
     *
     * @param absentStages those at which the plant neither operates nor fills
     */
    public record HydroFacts(
            List<Integer> buses,
            boolean hasDiversion,
            double minStorageHm3,
            boolean evaporatesByBlock,
            Set<Integer> absentStages) {}

    /** Bus positions. */
    public record LineEnds(int sourceBus, int targetBus) {}

    public Registries {
        byKind = Map.copyOf(byKind);
        hydroNoiseOrder = List.copyOf(hydroNoiseOrder);
        hydroFacts = List.copyOf(hydroFacts);
        lineEnds = List.copyOf(lineEnds);
        nonControllableCapacityMw = List.copyOf(nonControllableCapacityMw);
        anticipatedThermals = Set.copyOf(anticipatedThermals);
    }

    public Registry of(EntityKind kind) {
        return of(kind.type());
    }

    public Registry of(Class<?> type) {
        return Objects.requireNonNull(byKind.get(type));
    }

    public Registry buses() {
        return of(EntityKind.BUS);
    }

    public Registry hydros() {
        return of(EntityKind.HYDRO);
    }

    public Registry nonControllables() {
        return of(EntityKind.NON_CONTROLLABLE);
    }
}
