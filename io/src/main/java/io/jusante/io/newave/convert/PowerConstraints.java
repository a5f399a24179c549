package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Deck;
import io.jusante.io.newave.deck.Link;
import io.jusante.io.newave.deck.LoadBlocks;
import io.jusante.io.newave.deck.Prices;
import io.jusante.io.newave.deck.Restriction;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Writes the limits on groups of flows, the electric restrictions and the minimum exchanges, block by block. */
final class PowerConstraints {
    private interface Limit {
        /** NaN for none. */
        double at(int block, int stage);
    }

    private final Conversion conversion;
    private final Lines lines;
    private final ConstraintFiles files;

    private PowerConstraints(Conversion conversion, Lines lines, ConstraintFiles files) {
        this.conversion = conversion;
        this.lines = lines;
        this.files = files;
    }

    static void write(Conversion conversion, Lines lines, ViolationCosts costs, ConstraintFiles files) {
        PowerConstraints writer = new PowerConstraints(conversion, lines, files);
        Deck deck = conversion.deck();
        deck.flowGroups().forEach(group -> writer.add(group, ConstraintFiles.HARD));
        deck.electricLimits().forEach(limit -> writer.add(limit, costs.perMwh(Prices.Keyword.ELETRI)));
        deck.network()
                .minimumsMw()
                .forEach((link, mw) -> writer.addMinimum(link, mw, costs.perMwh(Prices.Keyword.INTMIN)));
    }

    private void add(Restriction restriction, double penalty) {
        List<String> terms = new ArrayList<>();
        for (Restriction.Term term : restriction.terms()) {
            variable(term.quantity())
                    .ifPresentOrElse(
                            variable -> terms.add(ConstraintFiles.term(term.weight(), variable)),
                            () -> conversion
                                    .notes()
                                    .leftOut(
                                            "Terms for plants or lines that the study does not have, in",
                                            restriction.name()));
        }
        files.add(restriction.name(), terms, "<=", penalty, bounds(restriction::upper));
        files.add(restriction.name() + "_min", terms, ">=", penalty, bounds(restriction::lower));
    }

    /** On the net flow, or else sending power there and back would meet it. */
    private void addMinimum(Link link, double[] mw, double penalty) {
        List<String> terms = Stream.concat(
                        lines.flow(link).stream(),
                        lines.flow(link.reversed()).map(back -> ConstraintFiles.term(-1, back)).stream())
                .toList();
        LoadBlocks blocks = conversion.deck().blocks();
        String name = "min_exchange_" + link.from() + "_" + link.to();
        List<ConstraintFiles.Bound> bounds = bounds(
                (block, stage) -> mw[stage] > 0 ? mw[stage] * blocks.exchangeFactor(link, block, stage) : Double.NaN);
        if (terms.isEmpty() && !bounds.isEmpty()) {
            conversion.notes().leftOut("Terms for plants or lines that the study does not have, in", name);
        }
        files.add(name, terms, ">=", penalty, bounds);
    }

    private Optional<String> variable(Restriction.Quantity quantity) {
        return switch (quantity) {
            case Restriction.Flow(Link link) -> lines.flow(link);
            case Restriction.HydroOutput(int plant) ->
                conversion.rivers().real().stream()
                        .filter(hydro -> hydro.code() == plant)
                        .findAny()
                        .map(_ -> "hydro_generation(" + plant + ")");
            case Restriction.ThermalOutput(int plant) ->
                conversion.deck().thermals().stream()
                        .filter(thermal -> thermal.entry().code() == plant)
                        .findAny()
                        .map(_ -> "thermal_generation(" + plant + ")");
        };
    }

    private List<ConstraintFiles.Bound> bounds(Limit limit) {
        List<ConstraintFiles.Bound> bounds = new ArrayList<>();
        for (int stage = 0; stage < conversion.stages(); stage++) {
            for (int block = 0; block < conversion.blocks(); block++) {
                bounds.add(new ConstraintFiles.Bound(stage, block, limit.at(block, stage)));
            }
        }
        bounds.removeIf(bound -> Double.isNaN(bound.value()));
        return bounds;
    }
}
