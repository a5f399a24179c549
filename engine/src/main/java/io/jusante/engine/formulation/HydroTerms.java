package io.jusante.engine.formulation;

import io.jusante.engine.model.Production;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A hydro plant at one stage.
 *
 * @param releases by block
 * @param production the model that this LP uses, with the head already applied if it follows the storage
 * @param balanceRow its dual is the cost of one more hm3; {@link LpBuilder#NO_ROW} while the plant is absent
 */
public record HydroTerms(ReservoirTerms reservoir, List<ReleaseTerms> releases, Production production, int balanceRow) {

    /**
     * Adds the whole cascade and closes its water balances, so it comes after all else that moves water.
     *
     * @param headState the incoming state, if linearized heads are to follow it
     */
    static List<HydroTerms> addAll(Draft draft, double @Nullable [] headState) {
        int count = draft.study.system().hydros().size();
        List<Reservoir> reservoirs = Draft.each(count, hydro -> new Reservoir(draft, hydro));
        List<ReservoirTerms> stored =
                Draft.each(count, hydro -> reservoirs.get(hydro).add());
        List<Production> models = Draft.each(count, hydro -> production(draft, hydro, headState));
        List<List<ReleaseTerms>> released =
                Draft.each(count, hydro -> new Powerhouse(draft, hydro, models.get(hydro)).add(stored.get(hydro)));
        return Draft.each(count, hydro -> {
            int row = reservoirs.get(hydro).balance(stored.get(hydro));
            return new HydroTerms(stored.get(hydro), released.get(hydro), models.get(hydro), row);
        });
    }

    private static Production production(Draft draft, int hydro, double @Nullable [] headState) {
        Production declared = draft.hydroData(hydro).production();
        if (headState != null && declared instanceof Production.LinearizedHead head) {
            return new Production.Constant(head.mwPerM3sAt(headState[draft.layout.storage(hydro)]));
        }
        return declared;
    }
}
