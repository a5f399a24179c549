package io.jusante.engine.equipment.hydro;

import io.jusante.engine.equipment.SolvedStage;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroStage;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The water that reaches each plant in a stage, in m3/s. An absent plant lets all of it through. */
final class RiverFlows {
    private final List<Hydro> hydros;
    private final int position;
    private final double[][] inflows;
    private final double[][] divertedInflows;

    RiverFlows(SolvedStage solved, List<HydroTerms> plants) {
        hydros = solved.study().system().hydros();
        position = solved.position();
        inflows = new double[solved.blockCount()][hydros.size()];
        divertedInflows = new double[solved.blockCount()][hydros.size()];
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            for (int block = 0; block < solved.blockCount(); block++) {
                route(solved, plants.get(hydro), hydro, block);
            }
        }
    }

    double inflow(int hydro, int block) {
        return inflows[block][hydro];
    }

    double divertedInflow(int hydro, int block) {
        return divertedInflows[block][hydro];
    }

    private void route(SolvedStage solved, HydroTerms terms, int index, int block) {
        Hydro hydro = hydros.get(index);
        ReleaseTerms release = terms.releases().get(block);
        send(index, block, solved.value(terms.reservoir().inflow()));
        send(index, block, solved.value(terms.transit().arrivingM3s().get(block)));
        if (!hydro.releasesLate(hydros, position)) {
            send(hydro.downstream(), block, solved.value(release.turbined()) + solved.value(release.spilled()));
        }
        Integer target = hydro.diversionTarget();
        if (target != null) {
            double diverted = solved.value(release.diverted());
            divertedInflows[block][target] += diverted;
            send(passesOnTo(target), block, diverted);
        }
    }

    private void send(@Nullable Integer first, int block, double flow) {
        for (Integer plant = first; plant != null; plant = passesOnTo(plant)) {
            inflows[block][plant] += flow;
        }
    }

    private @Nullable Integer passesOnTo(int plant) {
        Hydro hydro = hydros.get(plant);
        return hydro.stages().get(position).status() == HydroStage.Status.ABSENT ? hydro.downstream() : null;
    }
}
