package io.jusante.io.constraints;

import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.model.GenericConstraint.Term;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Stage;
import io.jusante.io.constraints.LinearForm.Operand;
import io.jusante.io.files.JsonValue;
import java.util.List;

/** Resolves the block that an expression names on storage or evaporation, which only chronological blocks set apart. */
final class StageVariables {
    private static final String RULE = "block-of-stage-variable";

    private final ConstraintContext context;
    private final JsonValue source;
    private final List<Operand> operands;
    private boolean warned;

    StageVariables(ConstraintContext context, JsonValue source, LinearForm form) {
        this.context = context;
        this.source = source;
        operands = form.operands().keySet().stream()
                .filter(operand -> takesBlock(operand.quantity()))
                .toList();
    }

    static boolean takesBlock(Quantity quantity) {
        return List.of(HydroKind.STORAGE, HydroKind.STORAGE_INITIAL, HydroKind.EVAPORATION)
                .contains(quantity);
    }

    /** Whether storage is known between the stage's blocks. */
    static boolean isDivided(Stage stage) {
        return stage.chronological() && stage.blockCount() > 1;
    }

    /** Reports the blocks that have no meaning at a stage with a bound. */
    void check(Stage stage) {
        for (Operand operand : operands) {
            if (operand.quantity().equals(HydroKind.EVAPORATION)) {
                checkEvaporation(operand, stage);
            } else {
                checkStorage(operand, stage);
            }
        }
    }

    /** With a coefficient of 1. Storage at the end of a block is that at the start of the next. */
    Term term(Operand operand, Stage stage) {
        Quantity quantity = operand.quantity();
        int block = isDivided(stage) ? operand.block() : LinearForm.NO_BLOCK;
        if (block == LinearForm.NO_BLOCK || (quantity.equals(HydroKind.EVAPORATION) && !evaporatesByBlock(operand))) {
            return new Term(1, quantity, operand.entity(), 0);
        }
        if (!quantity.equals(HydroKind.STORAGE)) {
            return new Term(1, quantity, operand.entity(), block);
        }
        return block == stage.blockCount() - 1
                ? new Term(1, quantity, operand.entity(), 0)
                : new Term(1, HydroKind.STORAGE_INITIAL, operand.entity(), block + 1);
    }

    private void checkStorage(Operand operand, Stage stage) {
        boolean atStart = operand.quantity().equals(HydroKind.STORAGE_INITIAL);
        int known = atStart ? 0 : stage.blockCount() - 1;
        if (!stage.chronological()
                && operand.block() != LinearForm.NO_BLOCK
                && operand.block() != known
                && source.isSound()) {
            source.error(
                    RULE,
                    "names the storage of %s at the %s of block %d, but the constraint has a bound at stage %d, whose blocks are parallel"
                            .formatted(plant(operand), atStart ? "start" : "end", operand.block(), stage.id()),
                    "leave the block out, or make the stage's block_mode chronological");
        }
    }

    private void checkEvaporation(Operand operand, Stage stage) {
        String subject = "hydro_evaporation of " + plant(operand);
        if (isDivided(stage)
                && operand.block() == LinearForm.NO_BLOCK
                && context.dialect().isCurrent()) {
            report(
                    operand,
                    subject + " names no block, but the constraint has a bound at chronological stage " + stage.id(),
                    "name the block, as in hydro_evaporation(id, 0)");
        } else if (!stage.chronological() && operand.block() > 0) {
            report(
                    operand,
                    "%s names block %d, but the constraint has a bound at stage %d, whose parallel blocks share one rate"
                            .formatted(subject, operand.block(), stage.id()),
                    "leave the block out, or name block 0");
        }
    }

    /** For a plant with one rate in every stage, the term can mean only that rate. */
    private void report(Operand operand, String problem, String remedy) {
        if (evaporatesByBlock(operand) && source.isSound()) {
            source.error(RULE, problem, remedy);
        } else if (!warned && source.isSound()) {
            warned = true;
            source.warning(RULE, problem, remedy);
        }
    }

    private boolean evaporatesByBlock(Operand operand) {
        return context.registries().hydroFacts().get(operand.entity()).evaporatesByBlock();
    }

    private String plant(Operand operand) {
        return context.registries().hydros().describe(operand.entity());
    }
}
