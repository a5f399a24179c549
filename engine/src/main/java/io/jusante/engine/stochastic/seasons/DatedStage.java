package io.jusante.engine.stochastic.seasons;

import io.jusante.engine.model.Stage;
import org.jspecify.annotations.Nullable;

/** A stage of the study or before it, as far as time is concerned. */
public record DatedStage(int id, Span span, @Nullable Integer season) {

    public static DatedStage of(Stage stage) {
        return new DatedStage(stage.id(), new Span(stage.start(), stage.end()), stage.season());
    }
}
