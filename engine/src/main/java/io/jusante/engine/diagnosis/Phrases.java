package io.jusante.engine.diagnosis;

import io.jusante.engine.formulation.FeasibilityRows;
import io.jusante.engine.formulation.Label;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.Contract;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Line;
import io.jusante.engine.model.NonControllable;
import io.jusante.engine.model.PumpingStation;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Thermal;
import java.math.BigDecimal;
import java.math.MathContext;

/** Names rows and columns as a planner would. */
final class Phrases {
    private static final MathContext DIGITS = new MathContext(7);

    private Phrases() {}

    static String kind(Entity entity) {
        return switch (entity) {
            case Bus _ -> "bus";
            case Line _ -> "line";
            case Hydro _ -> "hydro";
            case Thermal _ -> "thermal";
            case NonControllable _ -> "source";
            case PumpingStation _ -> "station";
            case Contract _ -> "contract";
            case GenericConstraint _ -> "constraint";
            default -> "entity";
        };
    }

    /** Such as "Serra Alta (hydro 3)". */
    static String entity(Entity entity) {
        return entity.name() + " (" + kind(entity) + " " + entity.id() + ")";
    }

    /** Such as "storage of Serra Alta at stage 7 (hydro 3)". */
    static String phrase(Label label, Stage stage) {
        Entity owner = label.owner();
        if (owner == null || owner instanceof FeasibilityRows.Owner) {
            return label.what() + " at stage " + stage.id();
        }
        String block = label.block() == Label.WHOLE_STAGE
                ? ""
                : ", block " + label.block() + " "
                        + stage.blocks().get(label.block()).name();
        return "%s of %s at stage %s (%s %s%s)"
                .formatted(label.what(), owner.name(), stage.id(), kind(owner), owner.id(), block);
    }

    static String number(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }
}
