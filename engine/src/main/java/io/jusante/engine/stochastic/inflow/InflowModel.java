package io.jusante.engine.stochastic.inflow;

import io.jusante.engine.stochastic.seasons.DatedStage;
import io.jusante.engine.stochastic.seasons.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The terms of every hydro, by stage id. Negative ids lie before the study. It is filled in while a case is read. */
public final class InflowModel {
    private final int hydros;
    private final NavigableMap<Integer, @Nullable InflowTerms[]> byStageId = new TreeMap<>();

    public record Entry(int stageId, int hydro, InflowTerms terms) {}

    public InflowModel(int hydros) {
        this.hydros = hydros;
    }

    public int hydros() {
        return hydros;
    }

    public @Nullable InflowTerms get(int stageId, int hydro) {
        @Nullable InflowTerms[] row = byStageId.get(stageId);
        return row == null ? null : row[hydro];
    }

    boolean hasStage(int stageId) {
        return byStageId.containsKey(stageId);
    }

    public void put(int stageId, int hydro, InflowTerms terms) {
        @Nullable InflowTerms[] row = byStageId.computeIfAbsent(stageId, _ -> new @Nullable InflowTerms[hydros]);
        row[hydro] = terms;
    }

    private List<Entry> entries(int hydro) {
        List<Entry> entries = new ArrayList<>();
        for (int stageId : byStageId.keySet()) {
            InflowTerms terms = get(stageId, hydro);
            if (terms != null) {
                entries.add(new Entry(stageId, hydro, terms));
            }
        }
        return entries;
    }

    /** By hydro, then stage. */
    public List<Entry> entries() {
        return IntStream.range(0, hydros)
                .boxed()
                .flatMap(hydro -> entries(hydro).stream())
                .toList();
    }

    /** Shrinks the coefficients of each stage at which lags at their floors would predict an inflow below its own. */
    public void keepPredictionsAboveFloors(Timeline timeline) {
        LagMoments lagMoments = new LagMoments(this, timeline, lags());
        for (int stage = 0; stage < timeline.stages().size(); stage++) {
            int stageId = timeline.stages().get(stage).id();
            for (int hydro = 0; hydro < hydros; hydro++) {
                InflowTerms terms = get(stageId, hydro);
                if (terms == null) {
                    continue;
                }
                double fromLags = 0;
                for (int lag = 1; lag <= terms.lags(); lag++) {
                    Moments past = lagMoments.find(stage, lag, hydro);
                    fromLags += past == null ? 0 : terms.lagWeight(lag, past) * past.meanAboveFloor();
                }
                double most =
                        (1 - InflowTerms.LEAST_CONSTANT_SHARE) * terms.moments().meanAboveFloor();
                if (most > 0 && fromLags > most) {
                    put(stageId, hydro, terms.withLagsScaled(most / fromLags));
                }
            }
        }
    }

    /** The number of lags that the state needs. */
    public int lags() {
        return IntStream.range(0, hydros).map(this::lags).max().orElse(0);
    }

    /** How many past inflows a hydro reads at most. */
    public int lags(int hydro) {
        return largest(hydro, InflowTerms::lags);
    }

    /** A hydro's largest order. */
    public int order(int hydro) {
        return largest(hydro, InflowTerms::order);
    }

    private int largest(int hydro, ToIntFunction<InflowTerms> size) {
        int largest = 0;
        for (@Nullable InflowTerms[] row : byStageId.values()) {
            InflowTerms terms = row[hydro];
            largest = terms == null ? largest : Math.max(largest, size.applyAsInt(terms));
        }
        return largest;
    }

    /**
     * A hydro's terms by season id, each from the season's first stage. A pre-study stage that carries moments alone
     * gives way to a stage of the study.
     */
    public Map<Integer, InflowTerms> bySeason(int hydro, Timeline timeline) {
        Map<Integer, InflowTerms> bySeason = new HashMap<>();
        Map<Integer, InflowTerms> momentsOnly = new HashMap<>();
        for (DatedStage stage : timeline.allStages()) {
            InflowTerms terms = get(stage.id(), hydro);
            Integer season = stage.season();
            if (terms != null && season != null) {
                (stage.id() < 0 && terms.lags() == 0 ? momentsOnly : bySeason).putIfAbsent(season, terms);
            }
        }
        momentsOnly.forEach(bySeason::putIfAbsent);
        return bySeason;
    }
}
