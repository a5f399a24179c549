package io.jusante.io.scenarios;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.scenarios.Cases.COEFFICIENTS;
import static io.jusante.io.scenarios.Cases.INFLOWS;
import static io.jusante.io.scenarios.Cases.LOADS;
import static io.jusante.io.scenarios.Cases.LOAD_COLUMNS;
import static io.jusante.io.scenarios.Cases.SOURCE;
import static io.jusante.io.scenarios.Cases.firstOrder;
import static io.jusante.io.scenarios.Cases.fitted;
import static io.jusante.io.scenarios.Cases.history;
import static io.jusante.io.scenarios.Cases.months;
import static io.jusante.io.scenarios.Cases.perStage;
import static io.jusante.io.scenarios.Cases.withHistory;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.input.TestCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StochasticExportTest extends CaseTest {
    private static final String FRESH = "{seed: 1, inflow: {scheme: 'out_of_sample'}}";

    @Test
    void aSuppliedModelLoadsBack() throws IOException {
        assertLoadsBack(firstOrder(classic(), 3).table(LOADS, perStage(LOAD_COLUMNS, 3, "1,#,60,0", "2,#,150,9")));
    }

    @Test
    void aModelWithoutInflowsLoadsBack() throws IOException {
        assertLoadsBack(classic().remove(INFLOWS + ".csv"));
    }

    @Test
    void aFittedModelLoadsBackWithItsCorrelation() throws IOException {
        assertLoadsBack(fitted(classic(), history(40, false)).set(SOURCE, FRESH));
    }

    @Test
    void aMultiplicativeModelLoadsBackWithItsFloors() throws IOException {
        List<String> lines = Cases.skewedHistory(40);
        lines.replaceAll(line -> line.replaceFirst("^(3,2000-05-01),.*", "$1,-7"));

        assertLoadsBack(annual(Cases.multiplicative(fitted(classic(), lines))).set(SOURCE, FRESH));
    }

    @Test
    void aCurrentMultiplicativeModelLoadsBack() throws IOException {
        assertLoadsBack(Cases.multiplicative(fitted(current(), history(40, true))));
    }

    @Test
    void anAnnualModelOfPartOfTheYearLoadsBack() throws IOException {
        assertLoadsBack(
                annual(withHistory(months(classic()), history(40, false)).remove(INFLOWS + ".csv")));
    }

    @Test
    void anAnnualTermWithoutLagsKeepsItsResidualRatio() throws IOException {
        assertLoadsBack(annual(fitted(classic(), history(40, false))).set(CONFIG + "/estimation/max_order", "0"));
    }

    @Test
    void aCurrentModelLoadsBackInItsOwnOrder() throws IOException {
        TestCase files =
                annual(fitted(current(), history(40, true))).set(LOWER + "/operational_start_date", "'1990-01-01'");

        assertLoadsBack(files);
    }

    @Test
    void theFittingReportGivesEachSeasonsCoefficientsAndWhatWasReduced() throws IOException {
        TestCase files = fitted(classic(), history(40, false))
                .set(CONFIG + "/estimation", "{max_order: 1, max_coefficient_magnitude: 0.6}");
        Path exports = directory.resolve("stochastic");
        StochasticModel model = files.loaded().stochastic();

        StochasticExport.write(model, exports);

        JsonNode hydros = new ObjectMapper()
                .readTree(exports.resolve("fitting_report.json").toFile())
                .get("hydros");
        JsonNode reduction = hydros.at("/3/contribution_reductions/0");
        assertThat(hydros.at("/8/selected_order").asInt()).isEqualTo(1);
        assertThat(hydros.at("/8/coefficients")).hasSize(12);
        assertThat(reduction.get("reason").asText()).isEqualTo("magnitude_bound");
        assertThat(reduction.get("original_order").asInt()).isEqualTo(1);
        assertThat(hydros.at("/3/coefficients").get(reduction.get("season_id").asInt()))
                .isEmpty();

        StochasticExport.write(classic().loaded().stochastic(), exports);
        assertThat(exports.resolve("fitting_report.json")).doesNotExist();
    }

    private static TestCase annual(TestCase files) {
        return files.set(CONFIG + "/estimation/order_selection", "'pacf_annual'");
    }

    private static void assertLoadsBack(TestCase files) throws IOException {
        LoadedCase original = files.loaded();
        Path scenarios = files.write().resolve("scenarios");
        StochasticExport.write(original.stochastic(), scenarios);
        for (String table : List.of(INFLOWS, COEFFICIENTS, LOADS)) {
            if (Files.exists(scenarios.resolveSibling(table + ".parquet"))) {
                files.remove(table + ".csv");
                Files.deleteIfExists(scenarios.resolveSibling(table + ".csv"));
            }
        }
        if (original.dialect().isCurrent()) {
            files.set(SOURCE + "/openings", "{source: 'file'}");
        }

        boolean multiplicative = original.config().scenarios().estimation().multiplicative();
        LoadedCase again = files.set(CONFIG + "/estimation", multiplicative ? "{noise: 'multiplicative'}" : "{}")
                .loaded();

        assertThat(again.stochastic().provenance().openingTreeSource()).isEqualTo(ModelProvenance.Source.USER_FILE);
        assertThat(again.study().uncertainty())
                .usingRecursiveComparison()
                .isEqualTo(original.study().uncertainty());
        assertThat(again.trainingSampler()).usingRecursiveComparison().isEqualTo(original.trainingSampler());
    }
}
