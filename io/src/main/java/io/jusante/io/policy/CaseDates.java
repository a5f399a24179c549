package io.jusante.io.policy;

import io.jusante.engine.equipment.thermal.Commitment;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StateLayout;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.TravelTime;
import io.jusante.engine.stochastic.inflow.InflowMemory;
import io.jusante.engine.stochastic.inflow.InflowTerms;
import io.jusante.engine.stochastic.seasons.Seasons;
import io.jusante.engine.stochastic.seasons.Span;
import io.jusante.io.input.LoadedCase;
import io.jusante.policy.dictionary.StateDates;
import io.jusante.policy.dictionary.StateDates.Arrival;
import io.jusante.policy.dictionary.StateDates.Delivery;
import io.jusante.policy.dictionary.StateDates.HydroOrders;
import io.jusante.policy.dictionary.StateDates.PeriodUnderWay;
import io.jusante.policy.dictionary.StateDates.SeasonModel;
import io.jusante.policy.dictionary.StateDates.StageEnd;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Dates the state variables of a study. */
final class CaseDates {
    private final LoadedCase loaded;
    private final Study study;
    private final StateLayout layout;
    private final InflowMemory memory;

    private CaseDates(LoadedCase loaded) {
        this.loaded = loaded;
        study = loaded.study();
        layout = new StateLayout(study);
        memory = loaded.stochastic().memory();
    }

    static StateDates of(LoadedCase loaded) {
        CaseDates dates = new CaseDates(loaded);
        return new StateDates(
                dates.seasons(),
                IntStream.range(0, loaded.study().stageCount())
                        .mapToObj(dates::endOf)
                        .toList());
    }

    private StageEnd endOf(int position) {
        Stage stage = study.stage(position);
        PeriodUnderWay underWay = memory.runningSumAfter(position)
                .map(sum ->
                        new PeriodUnderWay(sum.period().start(), sum.period().end(), sum.share()))
                .orElse(null);
        return new StageEnd(
                stage.id(),
                stage.end(),
                memory.lagPeriodsAfter(position).stream().map(Span::start).toList(),
                underWay,
                memory.holdsQuartersAfter(position),
                deliveriesAfter(position),
                arrivalsAfter(position));
    }

    private List<Arrival> arrivalsAfter(int position) {
        List<Hydro> hydros = study.system().hydros();
        List<Arrival> arrivals = new ArrayList<>();
        for (int hydro = 0; hydro < hydros.size(); hydro++) {
            int lags = hydros.get(hydro).transitLags();
            double[] due = lags == 0
                    ? new double[0]
                    : TravelTime.into(hydro, hydros, study.horizon()).dueWithin(position);
            for (int lag = 1; lag <= Math.min(lags, due.length); lag++) {
                arrivals.add(new Arrival(layout.inTransit(hydro, lag), lag == 1 ? 0 : due[lag - 2], due[lag - 1]));
            }
        }
        return arrivals;
    }

    private List<Delivery> deliveriesAfter(int position) {
        return Commitment.leaving(study, position).stream()
                .filter(order -> order.delivery().inService())
                .map(order -> new Delivery(
                        order.state(),
                        order.delivery().start(),
                        order.delivery().end(),
                        order.unpaidPerMw()))
                .toList();
    }

    private @Nullable SeasonModel seasons() {
        Seasons seasons = memory.timeline().seasons();
        if (!seasons.areDeclared()) {
            return null;
        }
        List<HydroOrders> orders = IntStream.range(0, study.system().hydros().size())
                .mapToObj(this::ordersOf)
                .toList();
        return new SeasonModel(seasons.cycleType(), seasons.count(), orders);
    }

    private HydroOrders ordersOf(int hydro) {
        Map<Integer, Integer> bySeason = new TreeMap<>();
        for (Stage stage : study.horizon().stages()) {
            InflowTerms terms = loaded.stochastic().inflowModel().get(stage.id(), hydro);
            Integer season = stage.season();
            if (terms != null && season != null) {
                bySeason.merge(season, terms.order(), Math::max);
            }
        }
        return new HydroOrders(
                study.system().hydros().get(hydro).id(),
                List.copyOf(bySeason.keySet()),
                List.copyOf(bySeason.values()));
    }
}
