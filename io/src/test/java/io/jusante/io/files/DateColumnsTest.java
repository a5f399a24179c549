package io.jusante.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.findings.Correction;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateColumnsTest {
    private final ScratchCase scratch;

    DateColumnsTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2020~13/04/2020                  | 2020-04-03 2020-04-13
            3/4/2020 12:00 AM~4/13/2020            | 2020-03-04 2020-04-13
            01.11.2020~01.12.2020~01.01.2021       | 2020-11-01 2020-12-01 2021-01-01
            12/01/2020~11/01/2020~01/01/2021       | 2020-12-01 2020-11-01 2021-01-01
            01/01/2020~01/01/2021                  | 2020-01-01 2021-01-01
            3-Apr-2020~April 4, 2020               | 2020-04-03 2020-04-04
            2020-02-01T10:00Z~2020-03-01T10:00Z    | 2020-02-01 2020-03-01
            2020-02-03T03:00Z~2020-02-04T03:00Z    | 2020-02-03 2020-02-04
            2020-02-01 00:00+13:00                 | 2020-02-01
            """)
    void aColumnThatFitsOneReadingIsReadSo(String cells, String dates) {
        assertThat(read(cells)).isEqualTo(dates);
        assertThat(scratch.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            01/01/2020~01/02/2020~01/03/2020 | either reading is a series
            01/02/2020~01/05/2020~01/01/2021 | neither reading
            13/01/2020~01/13/2020            | the table has both
            13/01/20                         | no century
            31/04/2020                       | not a day of the calendar
            """)
    void anyOtherIsRefused(String cells, String reason) {
        read(cells);

        assertThat(scratch.findings().getFirst()).startsWith("error:").contains(reason);
    }

    @ParameterizedTest
    @CsvSource({"10:00", "11:00", "12:00", "18:30", "23:00"})
    void easternMidnightsThatStartMonthsKeepTheirDates(String time) {
        assertThat(read("2019-12-31T%s:00.000Z~2020-01-31 %<s:00+00".formatted(time)))
                .isEqualTo("2020-01-01 2020-02-01");
        assertThat(scratch.finding()).startsWith("warning:").contains("time zone");
        assertThat(scratch.files().findings().corrections()).containsExactly(Correction.LOCAL_MIDNIGHT);
    }

    @Test
    void daysThatMayBeEasternMidnightsArePointedOut() {
        assertThat(read("2020-01-05T11:00Z~2020-01-06T11:00Z")).isEqualTo("2020-01-05 2020-01-06");
        assertThat(scratch.finding()).startsWith("warning:").contains("column day", "ambiguous");
    }

    private String read(String cells) {
        scratch.write("t.csv", "id;day\n1;" + cells.replace("~", "\n1;"));
        return scratch.files()
                .table("t", Column.integer("id"), Column.date("day"))
                .rows()
                .map(row -> row.date("day").toString())
                .collect(Collectors.joining(" "));
    }
}
