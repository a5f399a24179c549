package io.jusante.engine.diagnosis;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.formulation.FeasibilityRows;
import io.jusante.engine.lp.Label;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Stage;
import java.math.BigDecimal;
import java.math.MathContext;

/** Names rows and columns as a planner would. */
final class Phrases {
    private static final MathContext DIGITS = new MathContext(7);

    private Phrases() {}

    /** One word, such as "station" for a pumping station. */
    static String kind(Entity entity) {
        String noun = Kinds.find(entity.getClass())
                .map(kind -> kind.names().noun())
                .orElse(entity instanceof GenericConstraint ? "constraint" : "entity");
        return noun.substring(noun.lastIndexOf(' ') + 1);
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
