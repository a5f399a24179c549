package io.jusante.io.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.io.files.MissingCodes;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Finding;
import io.jusante.io.input.CaseTest;
import io.jusante.io.input.TestCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingValuesTest extends CaseTest {

    @ParameterizedTest
    @CsvSource({
        "20 35000 -9999, [-9999.0]",
        "-40 300 -999.9 99999, '[-999.9, 99999.0]'",
        "50 80 -1 -1 -1, [-1.0]",
        "50 9.97e36, [9.97E36]",
        "-600 300 -999 -99, []",
        "0 7 -1 -1 -1, []",
        "76 800 999, []",
        "9999 9999, []"
    })
    void aCodeLooksLikeOneAndStandsApart(String series, String codes) {
        double[] values = Arrays.stream(series.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();

        assertThat(MissingCodes.among(values)).hasToString(codes);
    }

    @Test
    void aCodeInTheHistoryIsAGap() {
        List<String> lines = new ArrayList<>(List.of("hydro_id,date,value_m3s"));
        for (int year = 0; year <= 40; year++) {
            for (int month = 1; month <= 12; month++) {
                int flow = year == 20 ? -9999 : year < 20 ? 90 : 110;
                lines.add("3,01/%02d/%d,%d".formatted(month, 1980 + year, flow));
                lines.add("8,01/%02d/%d,%d".formatted(month, 1980 + year, 30 + (year * month) % 7));
            }
        }
        TestCase files = Cases.fitted(classic(), lines).set(TestCase.CONFIG + "/estimation/max_order", "0");

        assertThat(files.study().uncertainty().stages().getFirst().inflow().base()[0])
                .isCloseTo(100, within(1e-9));
        assertThat(files.loaded().corrections()).contains(Correction.MISSING_VALUE_CODES);
        assertThat(files.load().findings())
                .map(Finding::message)
                .anyMatch(text -> text.contains("-9999") && text.contains("12 of"));
    }

    @Test
    void aCodeThatCannotBeLeftOutIsPointedOut() {
        loads("-9999").assertWarning(MissingCodes.RULE, "line 2", "mean_mw is -9999");
        loads("1e30").assertError(MissingCodes.RULE, "line 2");
    }

    @Test
    void aTableWithOnlyItsHeaderIsPointedOut() {
        classic().table(Cases.LOADS, Cases.LOAD_COLUMNS).assertWarning("empty-table", Cases.LOADS, "every load is 0");
        classic().table(Cases.INFLOWS, Cases.INFLOW_COLUMNS).assertWarning("empty-table", "inflow_seasonal_stats");
        classic().table(Cases.HISTORY, "hydro_id,date,value_m3s").assertWarning("empty-table", "inflow_history");
    }

    private TestCase loads(String first) {
        return classic()
                .table(
                        Cases.LOADS,
                        Cases.LOAD_COLUMNS,
                        "1,0," + first + ",0",
                        "1,1,60,0",
                        "1,2,60,0",
                        "2,0,9,0",
                        "2,1,9,0",
                        "2,2,9,0");
    }
}
