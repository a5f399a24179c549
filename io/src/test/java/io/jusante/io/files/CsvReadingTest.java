package io.jusante.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvReadingTest {
    private final ScratchCase scratch;

    CsvReadingTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
    }

    private Table read() {
        return scratch.files()
                .table(
                        "t",
                        Column.integer("plant_id").alias("source_id"),
                        Column.number("flow").optional(),
                        Column.date("day").optional());
    }

    /** A tilde ends a line. */
    private Table csv(String text) {
        scratch.write("t.csv", text.replace('~', '\n'));
        return read();
    }

    private static List<String> rows(Table table) {
        return table.rows()
                .map(row -> row.integer("plant_id") + ":" + row.number("flow"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plant_id,flow~1,1234.5~2,",
                "plant_id,flow\r1,1234.5\r2,\r",
                "\ufeffFlows; revised;~;~PLANT_ID;Flow\r~1;1234,5\r~;\r~2;\r~",
                "\"A \"title, with a stray quote~plant_id,flow~1,1234.5~2,NA",
                "sep=;~plant_id;flow~1;1.234,5~2;",
                "plant_id;flow~1;1\u00a0234,50~2;",
                "plant_id;flow~1.0;1234.5~2;NaN",
                "plant_id\tflow~1\t1234,5~2\t",
                "plant_id|flow~1|1.2345E+03~2|NULL",
                "\"\",\"plant_id\",\"flow\"~\"a\",1,\"1,234.5\"~\"b\",2,NA",
                "Unnamed: 0,flow,source_id~0,\"1234,5\",1~1,,2",
                " Plant ID , flow ,,~ 1 , \"1234.5\" ,,~ 2 , ,,",
                "plant_id,flow~=\"1\",'1234.5~plant_id,flow~2,",
                "plant_id,flow~1,1234.5~2,~\u001a"
            })
    void everyWayToSaveATableGivesTheSameRows(String text) {
        assertThat(rows(csv(text))).containsExactly("1:1234.5", "2:NaN");
        assertThat(scratch.findings()).isEmpty();
    }

    @Test
    void unicodeTextFromASpreadsheetIsRead() {
        scratch.write("t.csv", "\ufeffVazões\r\nplant_id\tflow\r\n1\t\u22122,5\r\n", StandardCharsets.UTF_16LE);

        assertThat(rows(read())).containsExactly("1:-2.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plant_id,flow~1,1.234                 | 1.234
            plant_id;flow~1;1,234                 | 1.234
            plant_id;flow~1;1.234~2;0.5           | 1.234
            plant_id,flow~1,"1,234"~2,"0,5"       | 1.234
            plant_id;flow~1;1.234~2;2.000,5       | 1234
            plant_id,flow~1,"1,234"~2,"1,000,000" | 1234
            """)
    void theRestOfTheTableSettlesADoubtfulMark(String text, double flow) {
        assertThat(csv(text).row(0).number("flow")).isEqualTo(flow);
        assertThat(scratch.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plant_id,flow~1,"1,234"          | the comma could be a decimal mark (1.234) or a thousands separator (1234)
            plant_id;flow~1;1.234~2;0,5      | the point could be a decimal mark
            plant_id;flow~1;1,234~2;0.5      | "1,234" is ambiguous
            plant_id,day~1,03/04/2020        | some tools put the day first
            plant_id,day~1,2021-02-29        | not a day of the calendar
            plant_id,day~1,43924             | spreadsheet
            plant_id,flow~1,12,5             | a comma within a number splits it
            plant_id,flow~1,#N/A             | formula failed
            plant_id,flow~1,12 MW            | must be a number
            plant_id,flow~1,1d               | must be a number
            plant_id,flow~1,-inf             | is infinite
            plant_id,flow~~1,2~,3            | line 4, plant_id: is required
            plant_id,flow~1.5,3              | must be a whole number
            plant_id,flow~1,2~2,"3~3,4       | line 3 is not closed
            flow~3                           | required column plant_id is missing
            plant_id,source_id~1,1           | mean the same
            1,2~plant_id,flow~3,4            | the header is below it
            1,2~3,4                          | no line near the top names
            """)
    void aFaultNamesItsCause(String text, String complaint) {
        assertThat(csv(text).isSound()).isFalse();
        assertThat(scratch.finding()).startsWith("error: t.csv").contains(complaint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2020-04-03", "2020/4/3", "2020-04-03 00:00:00", "2020-04-03T23:00:00.000-03:00"})
    void datesMayCarryATime(String day) {
        assertThat(csv("plant_id,day~1," + day).row(0).date("day")).isEqualTo("2020-04-03");
    }

    @Test
    void aFaultyRowIsDroppedAndNamedByItsLineAndKeys() {
        assertThat(rows(csv("title~plant_id,flow~7,x~8,1"))).containsExactly("8:1.0");
        assertThat(scratch.finding()).startsWith("error: t.csv: line 3 (plant_id 7), flow: ");
    }

    @Test
    void anUnknownColumnGetsAWarningWithTheNearestName() {
        assertThat(csv("plant_id,flwo~1,\"two~lines\"").isSound()).isTrue();
        assertThat(scratch.finding()).startsWith("warning:").contains("\"flwo\"", "\"flow\"");
    }

    @Test
    void shortRowsGetOneWarning() {
        assertThat(rows(csv("plant_id,flow~1~2"))).containsExactly("1:NaN", "2:NaN");
        assertThat(scratch.finding()).startsWith("warning: t.csv: line 2: this row has fewer cells");
    }

    @Test
    void aTableInBothFormsIsAnError() {
        scratch.write("t.parquet", "");

        assertThat(csv("plant_id~1")).isEmpty();
        assertThat(scratch.finding()).contains("both this file and t.parquet exist");
    }

    @Test
    void aRowPastTheLengthLimitIsRefused() {
        csv("plant_id,flow~1,\"" + "2~".repeat(FileLimits.CSV_ROW_LENGTH));

        assertThat(scratch.finding()).contains("limit of 1,000,000 characters");
    }

    @Test
    void readingStopsAfterAThousandFaults() {
        csv("plant_id~" + "x~".repeat(5000));

        assertThat(scratch.findings()).hasSize(1001).last().asString().contains("reading stopped");
    }

    @Test
    void writtenTextCannotPassForAFormula() {
        List<Object> row = Arrays.asList("=1+1", " @a", "a;-b", "say \"hi\", twice", -2.5, null);

        assertThat(CsvWriter.format(List.of("name"), List.of(row)))
                .isEqualTo("name\n'=1+1,' @a,a;'-b,\"say \"\"hi\"\", twice\",-2.5,\n");
    }
}
