package io.jusante.io.constraints;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.ScratchCase;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Wording;
import io.jusante.io.options.Dialect;
import io.jusante.io.production.PlantFigures;
import io.jusante.io.registry.EntityKind;
import io.jusante.io.registry.Registries;
import io.jusante.io.registry.Registry;
import io.jusante.io.registry.Service;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What the constraints under test refer to. Every kind of entity has ids 4 and 9. Hydro 4 has a diversion and a minimum
 * storage of 100; line 4 runs from bus 4 to bus 9. Stage 10 has two blocks and season 5, and stage 11 has one block and
 * season 6.
 */
final class SmallSystem {
    private static final List<Stage> STAGES = List.of(stage(10, 2), stage(11, 1));

    private SmallSystem() {}

    /** JSON with single quotes. */
    static void write(ScratchCase scratch, String name, String json) {
        scratch.write(name, json.replace('\'', '"'));
    }

    static List<GenericConstraint> read(ScratchCase scratch, Dialect dialect, boolean cobreCompat) {
        Findings findings = scratch.files().findings();
        Stages stages = new Stages(new Horizon(STAGES, null), true, findings);
        return GenericConstraints.read(
                scratch.files(),
                new ConstraintContext(dialect, cobreCompat, stages, registries(true, findings), PlantFigures.UNKNOWN));
    }

    static Registries registries(boolean complete, Findings findings) {
        Map<Class<?>, Registry> byKind = new HashMap<>();
        List<Registry.Entry> entries =
                List.of(new Registry.Entry(4, "A", Service.ALWAYS), new Registry.Entry(9, "B", Service.ALWAYS));
        for (EquipmentKind<?, ?> equipment : Kinds.ALL) {
            EntityKind kind = new EntityKind(
                    equipment.type(), "system/" + equipment.names().plural() + ".json");
            byKind.put(kind.type(), new Registry(kind, entries, complete, findings));
        }
        return new Registries(
                byKind,
                List.of(0, 1),
                List.of(
                        new Registries.HydroFacts(List.of(0), true, 100, false, Set.of()),
                        new Registries.HydroFacts(List.of(1), false, 0, false, Set.of())),
                List.of(new Registries.LineEnds(0, 1), new Registries.LineEnds(Registry.UNKNOWN, 1)),
                List.of(1.0, 1.0),
                Set.of(0));
    }

    /** Each row as "stage/block: coefficient QUANTITY entity.block ... in [min, max]", all by position. */
    static List<String> rows(GenericConstraint constraint) {
        return constraint.rows().stream()
                .map(row -> row.stage() + "/" + Objects.toString(row.block(), "all") + ": " + terms(row) + " in ["
                        + Wording.number(row.bounds().min()) + ", "
                        + Wording.number(row.bounds().max()) + "]")
                .toList();
    }

    private static String terms(GenericConstraint.Row row) {
        return row.terms().stream()
                .map(it -> Wording.number(it.coefficient()) + " "
                        + it.quantity().name().toUpperCase(Locale.ROOT) + " " + it.entity() + "." + it.block())
                .collect(Collectors.joining(", "));
    }

    private static Stage stage(int id, int blocks) {
        LocalDate start = LocalDate.of(2030, id - 4, 1);
        List<Stage.Block> list = Collections.nCopies(blocks, new Stage.Block("b", 100));
        return new Stage(id, start, start.plusMonths(1), id - 5, list, false, 1, new RiskAversion(1, 0));
    }
}
