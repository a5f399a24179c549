package io.jusante.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Plants whose stored and inflow energy are reported together. A group has no part in any optimum. */
public record HydroGroup(int id, String name, List<Member> members) implements Entity {
    /** A plant, which may be in other groups too, with its weights by stage. */
    public record Member(int hydro, List<Weights> stages) {
        public Member {
            stages = List.copyOf(stages);
        }
    }

    /** What a plant's stored water and its inflow are worth, in MW per m3/s. Null stands for the cascade's own figure. */
    public record Weights(
            @Nullable Double storage, @Nullable Double inflow) {}

    public HydroGroup {
        members = List.copyOf(members);
    }
}
