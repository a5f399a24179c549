package io.jusante.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The equipment and the rules laid on it, by the type of their records. */
public record PowerSystem(Map<Class<?>, List<Entity>> byType) {
    /** Each list holds the entities of one type. State variables come in the order of the lists. */
    public static PowerSystem of(List<? extends List<? extends Entity>> lists) {
        Map<Class<?>, List<Entity>> byType = new LinkedHashMap<>();
        for (List<? extends Entity> entities : lists) {
            if (!entities.isEmpty()) {
                byType.put(entities.getFirst().getClass(), List.copyOf(entities));
            }
        }
        return new PowerSystem(Collections.unmodifiableMap(byType));
    }

    /** This system with these entities, in place of any others of their type. */
    public PowerSystem with(List<? extends Entity> entities) {
        return of(Stream.concat(byType.values().stream(), Stream.of(entities)).toList());
    }

    @SuppressWarnings("unchecked") // Each list is kept under the type of its entities.
    public <E extends Entity> List<E> all(Class<E> type) {
        return (List<E>) byType.getOrDefault(type, List.of());
    }

    public List<Bus> buses() {
        return all(Bus.class);
    }

    public List<Hydro> hydros() {
        return all(Hydro.class);
    }

    /** The plant that gets what is sent to a hydro at a stage: itself or, past absent ones, the next down the river. */
    public @Nullable Integer receiver(@Nullable Integer hydro, int stage) {
        Integer receiver = hydro;
        while (receiver != null && hydros().get(receiver).stages().get(stage).status() == HydroStage.Status.ABSENT) {
            receiver = hydros().get(receiver).downstream();
        }
        return receiver;
    }

    public List<GenericConstraint> constraints() {
        return all(GenericConstraint.class);
    }
}
