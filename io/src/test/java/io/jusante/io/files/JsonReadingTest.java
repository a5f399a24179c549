package io.jusante.io.files;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.options.Dialect;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReadingTest {
    private final ScratchCase scratch;

    JsonReadingTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
    }

    private JsonValue json(String text) {
        scratch.write("a.json", text);
        return scratch.files().json("a.json");
    }

    @Test
    void valuesComeTypedAndNullsTakeTheirDefaults() {
        JsonValue root = json("""
                {"$schema": "x", "id": 3.0, "seed": 9007199254740993, "on": true, "day": "2030-02-28T00:00:00",
                 "when": "friday", "flows": [1, 2.5e1], "none": null, "nan": NaN, "old": "text"}""");

        assertThat(root.get("id").integer()).isEqualTo(3);
        assertThat(root.get("seed").longInteger()).isEqualTo(9_007_199_254_740_993L);
        assertThat(root.get("on").bool()).isTrue();
        assertThat(root.get("day").date()).isEqualTo("2030-02-28");
        assertThat(root.get("when").choice(DayOfWeek.class)).isEqualTo(DayOfWeek.FRIDAY);
        assertThat(root.get("flows").numbers()).containsExactly(1, 25);
        assertThat(root.get("none").get("deep").integerOr(7)).isEqualTo(7);
        assertThat(root.get("nan").numberOr(8)).isEqualTo(8);
        assertThat(root.get("new", "old").text()).isEqualTo("text");
        assertThat(scratch.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyCommonEncodingGivesTheSameText(String charset, boolean marked) {
        scratch.write(
                "a.json", (marked ? "\ufeff" : "") + "{\r\n\"name\": \"São Simão – €\"}\r\n", Charset.forName(charset));

        assertThat(scratch.files().json("a.json").get("name").text()).isEqualTo("São Simão – €");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5         | is 2.5, but must be a whole number
            0           | is 0, but must be greater than 0
            3000000000  | at most 2147483647
            "4"         | write it without quotes
            [4]         | is a list, but must be a whole number
            1e999       | is infinite
            Infinity    | is infinite
            null        | is required, but null
            """)
    void aBadValueIsNamedWithItsLimit(String value, String complaint) {
        JsonValue count = json("{\"plants\": [{\"count\": " + value + "}]}")
                .get("plants")
                .items()
                .getFirst()
                .get("count");

        assertThat(count.integer(Limit.POSITIVE)).isEqualTo(1);
        count.error("follow-on", "a complaint about the stand-in");

        assertThat(scratch.finding())
                .startsWith("error: a.json: plants[0].count: ")
                .contains(complaint);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": 1 "b": 2}    | line 1, column 9
            {"a": 1,}          | remove the comma
            {"a": [1,]}        | remove the comma
            {"a": 1,5}         | decimals with a point
            {"a": 1} // why    | no comments
            {'a': 1}           | straight double quotes
            {“a”: 1}           | straight double quotes
            {"a": True}        | lower case
            {"a": "C:\\data"}  | backslash
            {"a": [1           | cut short
            {"a": 1} {}        | more text follows
            {"a": 1, "a": 2}   | duplicate key "a"
            [1]                | must hold a JSON object
            ``                 | the file is empty
            """)
    void aSyntaxErrorNamesItsLikelyCause(String text, String complaint) {
        json(text);

        assertThat(scratch.finding()).contains(complaint).doesNotContain("Feature", "Source:");
    }

    @Test
    void aBrokenOrMissingFileIsReportedOnce() {
        json("{").get("a").get("b").number();
        scratch.files().requiredJson("b.json").get("a").items();
        scratch.files().json("optional.json").get("a").items();

        assertThat(scratch.findings()).hasSize(2).contains("error: b.json: this required file is missing");
    }

    @Test
    void aMissingObjectIsReportedOnceUnderTheNameOfItsEntry() {
        JsonValue plant = json("{\"plant\": {}}").get("plant").named("hydro 4 (Alto)");

        assertThat(plant.get("reservoir").get("min").number()).isNaN();
        assertThat(plant.get("reservoir").get("max").number()).isNaN();

        assertThat(plant.isSound()).isFalse();
        assertThat(scratch.finding()).isEqualTo("error: a.json: hydro 4 (Alto), reservoir: is required, but missing");
    }

    @Test
    void anUnknownKeyGetsAWarningWithTheNearestName() {
        JsonValue root = json("{\"capacty\": 1}");
        root.ignore("capacity", "cost");

        assertThat(scratch.finding()).startsWith("warning:").contains("\"capacty\"", "did you mean \"capacity\"?");
    }

    @Test
    void unknownKeysCanBeRefusedAfterTheFileWasRead() {
        json("{\"extra\": 1}").ignore("known");
        scratch.files().readAs(Dialect.CURRENT);

        assertThat(scratch.finding()).startsWith("error: a.json: unknown key \"extra\"");
    }

    @Test
    void aKeyAndItsAliasTogetherAreAnError() {
        json("{\"new\": 1, \"old\": 2}").get("new", "old");

        assertThat(scratch.finding()).contains("old: means the same as new");
    }

    @Test
    void editsApplyBeforeReading() {
        scratch.files().edit("a.json", tree -> tree.put("limit", 9));

        assertThat(json("{\"limit\": 1}").get("limit").integer()).isEqualTo(9);
    }

    @Test
    void nestingPastTheLimitIsRefused() {
        json("{\"a\":" + "[".repeat(100_000));

        assertThat(scratch.finding()).contains("limit of 64 levels of nesting");
    }

    @Test
    void aFilePastTheSizeLimitIsRefusedUnread() throws IOException {
        try (RandomAccessFile sparse =
                new RandomAccessFile(scratch.files().root().resolve("a.json").toFile(), "rw")) {
            sparse.setLength(FileLimits.JSON_BYTES + 1);
        }
        scratch.files().json("a.json");

        assertThat(scratch.finding()).contains("more than the limit of 256 MiB");
    }

    @Test
    void aLinkThatLeadsNowhereIsNotTakenForAnAbsentFile() throws IOException {
        Path root = scratch.files().root();
        Files.createSymbolicLink(root.resolve("a.json"), root.resolve("gone.json"));
        scratch.files().json("a.json");

        assertThat(scratch.finding()).contains("broken link");
    }
}
