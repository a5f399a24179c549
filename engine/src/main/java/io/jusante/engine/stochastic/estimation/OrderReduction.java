package io.jusante.engine.stochastic.estimation;

import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.estimation.HydroFit.Reason;
import io.jusante.engine.stochastic.estimation.HydroFit.Reduction;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lowers the orders of one hydro's seasons until no past inflow has a negative total effect. Runs once. */
final class OrderReduction {
    private static final double[] NONE = {};

    private final YuleWalker equations;
    private final EstimationSettings settings;
    private final InflowTerms[] terms;
    private final int[] ceilings;
    private final List<Reduction> reductions = new ArrayList<>();

    /** @param ceilings by season, the highest order to try */
    OrderReduction(SeasonalSample sample, EstimationSettings settings, int[] ceilings) {
        this.settings = settings;
        equations = new YuleWalker(sample, settings);
        terms = new InflowTerms[sample.seasons()];
        this.ceilings = ceilings.clone();
    }

    HydroFit run() {
        for (int season = 0; season < terms.length; season++) {
            terms[season] = equations.fit(season, equations.selectOrder(season, ceilings[season]));
            screen(season);
        }
        boolean again = true;
        while (again) {
            again = lowerFailingSeasons();
        }
        return new HydroFit(List.of(terms), reductions);
    }

    private void screen(int season) {
        InflowTerms fitted = terms[season];
        boolean tooLarge = settings.forbids(fitted.coefficients());
        if (tooLarge || fitted.coefficient(1) < 0) {
            Reason reason = tooLarge ? Reason.MAGNITUDE_BOUND : Reason.PHI1_NEGATIVE;
            replace(season, fitted.withCoefficients(NONE, 1), NONE, reason);
        }
    }

    /** Whether a season that failed still has an order, and so must be tested again. */
    private boolean lowerFailingSeasons() {
        double[][] contributions = new double[terms.length][];
        Arrays.setAll(contributions, this::contributions);
        boolean again = false;
        for (int season = 0; season < terms.length; season++) {
            if (Arrays.stream(contributions[season]).anyMatch(effect -> effect < 0)) {
                ceilings[season]--;
                InflowTerms refitted = equations.fit(season, equations.selectOrder(season, ceilings[season]));
                replace(season, refitted, contributions[season], Reason.NEGATIVE_CONTRIBUTION);
                if (refitted.coefficient(1) < 0) {
                    replace(season, equations.fit(season, 0), NONE, Reason.PHI1_NEGATIVE);
                }
                again |= terms[season].order() > 0;
            }
        }
        return again;
    }

    /** The effect of each lag on the season's inflow, directly and through the periods between. */
    private double[] contributions(int season) {
        int order = terms[season].order();
        double[] effects = new double[order + 1];
        effects[0] = 1;
        for (int lag = 1; lag <= order; lag++) {
            for (int via = 0; via < lag; via++) {
                effects[lag] += effects[via] * weight(season - via, lag - via);
            }
        }
        return Arrays.copyOfRange(effects, 1, effects.length);
    }

    private double weight(int season, int lag) {
        InflowTerms own = terms[Math.floorMod(season, terms.length)];
        double past = terms[Math.floorMod(season - lag, terms.length)].moments().deviation();
        return past == 0 ? 0 : own.coefficient(lag) * own.moments().deviation() / past;
    }

    private void replace(int season, InflowTerms reduced, double[] contributions, Reason reason) {
        reductions.add(new Reduction(season, terms[season].order(), reduced.order(), contributions, reason));
        terms[season] = reduced;
    }
}
