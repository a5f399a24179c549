package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.findings.Findings;
import io.jusante.io.newave.deck.Deck;
import io.jusante.io.newave.deck.Notes;
import java.util.Optional;

/** A deck, what follows from it, and the case that it is becoming. */
public record Conversion(Deck deck, Rivers rivers, Productivities productivities, Notes notes, CaseContent content) {
    /** Empty after an error. */
    public static Optional<CaseContent> of(Deck deck, boolean fpha, Notes notes, Findings findings) {
        Rivers rivers = new Rivers(deck.hydros(), notes);
        if (findings.hasErrors()) {
            return Optional.empty();
        }
        Conversion conversion =
                new Conversion(deck, rivers, new Productivities(deck, rivers), notes, new CaseContent());
        conversion.write(fpha);
        return Optional.of(conversion.content);
    }

    int stages() {
        return deck.horizon().stages();
    }

    int blocks() {
        return deck.blocks().count();
    }

    /** The reader of a case wants every entity named. */
    static ObjectNode addEntity(ArrayNode list, int id, String name) {
        return list.addObject().put("id", id).put("name", name.isBlank() ? "#" + id : name);
    }

    private void write(boolean fpha) {
        ObjectNode initial = content.json("initial_conditions.json");
        ViolationCosts costs = new ViolationCosts(deck, productivities);
        HydroFiles.write(this, initial, fpha);
        HydroBoundsFile.write(this, costs);
        HydroGroupsFile.write(this);
        InflowFiles.write(this, initial);
        ThermalFiles.write(this, initial);
        LoadFiles.write(this);
        Lines lines = new Lines(this);
        lines.write();
        ConstraintFiles constraints = new ConstraintFiles(content);
        PowerConstraints.write(this, lines, costs, constraints);
        StorageConstraints.write(this, costs, constraints);
        costs.write(content);
        SettingFiles.write(this);
    }
}
