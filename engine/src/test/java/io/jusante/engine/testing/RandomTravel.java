package io.jusante.engine.testing;

import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.TravelTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Gives some rivers of a random study travel times, from under a block to several stages, and water under way. */
final class RandomTravel {
    private RandomTravel() {}

    static List<Hydro> addTo(List<Hydro> hydros, List<Stage> stages, long seed) {
        SplittableRandom random = new SplittableRandom(seed).split();
        List<Hydro> delayed = new ArrayList<>();
        for (Hydro hydro : hydros) {
            boolean travels = hydro.downstream() != null && random.nextDouble() < 0.4;
            delayed.add(
                    withTravel(hydro, travels ? random.nextDouble(1, random.nextBoolean() ? 200 : 900) : 0, List.of()));
        }
        for (int receiver = 0; receiver < hydros.size(); receiver++) {
            TravelTime travel = TravelTime.into(receiver, delayed, new Horizon(stages, null));
            int lags = travel.hours() == 0 ? 0 : travel.deepestLag();
            Hydro hydro = delayed.get(receiver);
            delayed.set(
                    receiver,
                    withTravel(
                            hydro,
                            hydro.travelHours(),
                            random.doubles(lags, 0, 30).boxed().toList()));
        }
        return delayed;
    }

    private static Hydro withTravel(Hydro hydro, double hours, List<Double> dueHm3) {
        return new Hydro(
                hydro.id(),
                hydro.name(),
                hydro.bus(),
                hydro.downstream(),
                hydro.diversionTarget(),
                hydro.fillsDeadVolume(),
                hydro.diversionCountsAsOutflow(),
                hydro.stages(),
                hours,
                dueHm3,
                hydro.severalCells());
    }
}
