package io.jusante.io.scenarios;

import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.io.findings.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where the stochastic model came from. The words are those of model_provenance.json.
 *
 * @param arMethod null unless coefficients were fitted
 * @param arMaxOrder the largest order fitted; null unless coefficients were fitted
 * @param whiteNoiseFallbacks ids of the hydros that have supplied statistics and were fitted no coefficients
 */
public record ModelProvenance(
        String estimationPath,
        Source seasonalStatsSource,
        Source arCoefficientsSource,
        Source correlationSource,
        Source openingTreeSource,
        int hydroCount,
        @Nullable String arMethod,
        @Nullable Integer arMaxOrder,
        List<Integer> whiteNoiseFallbacks) {

    public enum Source {
        ESTIMATED("estimated"),
        USER_FILE("user_file"),
        NOT_APPLICABLE("n/a");

        private final String word;

        Source(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    public ModelProvenance {
        whiteNoiseFallbacks = List.copyOf(whiteNoiseFallbacks);
    }

    static ModelProvenance of(ScenarioCase study, Inflows inflows, Source correlation, Source openings) {
        EstimationPath path = inflows.path();
        int hydros = study.hydros().size();
        int[] orders = IntStream.range(0, hydros).map(inflows.model()::order).toArray();
        String method = study.settings().estimation().annualTerm() ? "pacf_annual" : "pacf";
        List<Integer> fallbacks = IntStream.range(0, hydros)
                .filter(hydro -> path == EstimationPath.PARTIAL_ESTIMATION && orders[hydro] == 0)
                .mapToObj(study.hydros()::id)
                .toList();
        return new ModelProvenance(
                Wording.key(path),
                path == EstimationPath.DETERMINISTIC && study.takesMomentsFromScenarios(NoiseClass.INFLOW)
                        ? Source.USER_FILE
                        : path.statistics(),
                path.coefficients(),
                correlation,
                openings,
                hydros,
                path.fitsCoefficients() ? method : null,
                path.fitsCoefficients() ? Arrays.stream(orders).max().orElse(0) : null,
                fallbacks);
    }
}
