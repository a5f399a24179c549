package io.jusante.io.hydro;

import io.jusante.engine.model.Stage;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Span;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The calendar months that a stage lies in, for data that are given by the month. */
final class StageMonths {

    /** The days that a stage has of one month, which has {@code monthDays} in all. */
    record Part(Month month, int days, int monthDays) {}

    private StageMonths() {}

    static Span span(Stage stage) {
        return new Span(stage.start(), stage.end());
    }

    static List<Part> covered(Stage stage) {
        List<Part> parts = new ArrayList<>();
        for (LocalDate first = stage.start().withDayOfMonth(1);
                first.isBefore(stage.end());
                first = first.plusMonths(1)) {
            Span month = new Span(first, first.plusMonths(1));
            parts.add(new Part(first.getMonth(), month.overlap(span(stage)), month.days()));
        }
        return parts;
    }

    /** The month that a stage of about a month stands for by its season, whatever its exact dates. */
    static Optional<Month> standsFor(Stage stage, Seasons seasons) {
        Integer id = stage.season();
        if (id == null || !span(stage).isAboutAMonth()) {
            return Optional.empty();
        }
        if (!seasons.areDeclared()) {
            return bySeasonId(stage);
        }
        return seasons.season(id)
                .map(season -> season.in(stage.start().getYear()))
                .filter(Span::isAboutAMonth)
                .map(days -> days.start().plusDays(days.days() / 2).getMonth());
    }

    /** Season 0 is January. */
    static Optional<Month> bySeasonId(Stage stage) {
        return Optional.ofNullable(stage.season())
                .filter(id -> id >= 0 && id < Month.values().length)
                .map(id -> Month.of(id + 1));
    }
}
