package io.jusante.io.newave.deck;

import java.util.List;

/**
 * A plant's machines and the head that they lose.
 *
 * @param specificProductivity in MW per m³/s and metre
 * @param loss in percent of the gross head, or else in metres
 * @param availability what forced and planned outages leave, as a share
 */
public record Powerhouse(
        List<UnitSet> sets,
        boolean kaplan,
        double specificProductivity,
        double loss,
        boolean lossInPercent,
        double availability,
        double meanTailraceM,
        boolean spillRaisesTailrace) {

    /** Identical units, with the ratings of one. */
    public record UnitSet(int units, double mw, double ratedHeadM, double ratedFlowM3s) {}

    public double netHead(double upstreamM, double tailraceM) {
        double gross = upstreamM - tailraceM;
        return lossInPercent ? gross * (1 - loss / 100) : gross - loss;
    }
}
