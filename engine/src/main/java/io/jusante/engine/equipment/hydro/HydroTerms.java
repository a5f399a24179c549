package io.jusante.engine.equipment.hydro;

import io.jusante.engine.lp.Expression;
import io.jusante.engine.lp.LpBuilder;
import io.jusante.engine.lp.StageBuilder;
import io.jusante.engine.model.Production;
import java.util.List;

/**
 * A hydro plant at one stage.
 *
 * @param releases by block
 * @param riverInflow by block, its own inflow and all that rivers and channels bring it; 0 while it is absent
 * @param production the model that this LP uses, with the head already applied if it follows the storage
 * @param balanceRow its dual is the cost of one more hm3; {@link LpBuilder#NO_ROW} while the plant is absent
 */
public record HydroTerms(
        ReservoirTerms reservoir,
        List<ReleaseTerms> releases,
        TransitTerms transit,
        List<Expression> riverInflow,
        Production production,
        int balanceRow) {

    /** Adds the whole cascade and closes its water balances, so it comes after all else that moves water. */
    static List<HydroTerms> addAll(StageBuilder builder) {
        Spillways spillways = new Spillways(builder.study, builder.position, builder.form, builder.constraints);
        int count = builder.study.system().hydros().size();
        List<Reservoir> reservoirs = StageBuilder.each(count, hydro -> new Reservoir(builder, spillways, hydro));
        List<ReservoirTerms> stored =
                StageBuilder.each(count, hydro -> reservoirs.get(hydro).add());
        List<Production> models = StageBuilder.each(count, hydro -> production(builder, hydro));
        List<List<ReleaseTerms>> released = StageBuilder.each(
                count, hydro -> new Powerhouse(builder, spillways, hydro, models.get(hydro)).add(stored.get(hydro)));
        List<TransitTerms> transit = StageBuilder.each(count, hydro -> Transit.add(builder, hydro, released));
        return StageBuilder.each(count, hydro -> {
            int row = reservoirs.get(hydro).balance(stored.get(hydro));
            List<Expression> inflow = builder.byBlock(block -> builder.riverInflow(hydro, block));
            return new HydroTerms(
                    stored.get(hydro), released.get(hydro), transit.get(hydro), inflow, models.get(hydro), row);
        });
    }

    Expression whilePresent(Expression storage) {
        return balanceRow == LpBuilder.NO_ROW ? Expression.ZERO : storage;
    }

    private static Production production(StageBuilder builder, int hydro) {
        Production declared = builder.hydroData(hydro).production();
        if (builder.headState != null && declared instanceof Production.LinearizedHead head) {
            return new Production.Constant(head.mwPerM3sAt(builder.headState[builder.layout.storage(hydro)]));
        }
        return declared;
    }
}
