package io.jusante.engine.stochastic.seasons;

/** One occurrence of a season. */
public record Period(Season season, int year) {

    public Span span() {
        return season.in(year);
    }
}
