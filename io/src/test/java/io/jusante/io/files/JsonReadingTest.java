package io.jusante.io.files;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.DATE;
import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.MW;
import static io.jusante.io.files.JsonTypes.NUMBER;
import static io.jusante.io.files.JsonTypes.SEED;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.entries;
import static io.jusante.io.files.JsonTypes.integer;
import static io.jusante.io.files.JsonTypes.list;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.ignored;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.io.options.Dialect;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReadingTest {
    private static final Key<String> RENAMED = required("new", TEXT, "").alias("old");
    private static final Key<Double> MIN = required("min", NUMBER, "");
    private static final Key<Double> MAX = required("max", NUMBER, "");
    private static final Key<?> RESERVOIR = required("reservoir", object(MIN, MAX), "");

    private final ScratchCase scratch;

    JsonReadingTest(@TempDir Path directory) {
        scratch = new ScratchCase(directory);
    }

    private JsonValue json(String text, Key<?>... keys) {
        scratch.write("a.json", text);
        return scratch.files().json(JsonFile.of("a.json", keys));
    }

    @Test
    void valuesComeTypedAndNullsTakeTheirDefaults() {
        Key<Integer> id = required("id", INTEGER, "");
        Key<Long> seed = required("seed", SEED, "");
        Key<Boolean> on = required("on", BOOLEAN, "");
        Key<LocalDate> day = required("day", DATE, "");
        Key<DayOfWeek> when = required("when", oneOf(DayOfWeek.class), "");
        Key<List<Double>> flows = required("flows", list(NUMBER), "");
        Key<Integer> deep = optional("deep", INTEGER, 7, "");
        Key<?> none = optional("none", object(deep), "");
        Key<Double> nan = optional("nan", NUMBER, 8.0, "");
        JsonValue root = json("""
                {"$schema": "x", "id": 3.0, "seed": 9007199254740993, "on": true, "day": "2030-02-28T00:00:00",
                 "when": "friday", "flows": [1, 2.5e1], "none": null, "nan": NaN, "old": "text"}""", id, seed, on, day, when, flows, none, nan, RENAMED);

        assertThat(root.read(id)).isEqualTo(3);
        assertThat(root.read(seed)).isEqualTo(9_007_199_254_740_993L);
        assertThat(root.read(on)).isTrue();
        assertThat(root.read(day)).isEqualTo("2030-02-28");
        assertThat(root.read(when)).isEqualTo(DayOfWeek.FRIDAY);
        assertThat(root.read(flows)).containsExactly(1.0, 25.0);
        assertThat(root.get(none).read(deep)).isEqualTo(7);
        assertThat(root.read(nan)).isEqualTo(8);
        assertThat(root.read(RENAMED)).isEqualTo("text");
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

        Key<String> name = required("name", TEXT, "");
        assertThat(scratch.files().json(JsonFile.of("a.json", name)).read(name)).isEqualTo("São Simão – €");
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
        Key<Integer> count = required("count", integer(Limit.POSITIVE), "");
        Key<List<JsonValue>> plants = required("plants", entries(count), "");
        JsonValue plant = json("{\"plants\": [{\"count\": " + value + "}]}", plants)
                .items(plants)
                .getFirst();

        assertThat(plant.read(count)).isEqualTo(1);
        plant.get(count).error("follow-on", "a complaint about the stand-in");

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
        json("{", RESERVOIR).get(RESERVOIR).read(MIN);
        scratch.files().json(JsonFile.of("b.json", MIN).required()).read(MIN);
        scratch.files().json(JsonFile.of("optional.json", MIN)).read(MIN);

        assertThat(scratch.findings()).hasSize(2).contains("error: b.json: this required file is missing");
    }

    @Test
    void aMissingObjectIsReportedOnceUnderTheNameOfItsEntry() {
        Key<?> entry = required("plant", object(RESERVOIR), "");
        JsonValue plant = json("{\"plant\": {}}", entry).get(entry).named("hydro 4 (Alto)");

        assertThat(plant.get(RESERVOIR).read(MIN)).isNaN();
        assertThat(plant.get(RESERVOIR).read(MAX)).isNaN();

        assertThat(plant.isSound()).isFalse();
        assertThat(scratch.finding()).isEqualTo("error: a.json: hydro 4 (Alto), reservoir: is required, but missing");
    }

    @Test
    void anUnknownKeyGetsAWarningWithTheNearestName() {
        Key<?> cost = ignored("cost");
        json("{\"capacty\": 1}", ignored("capacity"), cost).check(cost);

        assertThat(scratch.finding()).startsWith("warning:").contains("\"capacty\"", "did you mean \"capacity\"?");
    }

    @Test
    void unknownKeysCanBeRefusedAfterTheFileWasRead() {
        json("{\"extra\": 1}", MIN).check(MIN);
        scratch.files().readAs(Dialect.CURRENT);

        assertThat(scratch.finding()).startsWith("error: a.json: unknown key \"extra\"");
    }

    @Test
    void aKeyAndItsAliasTogetherAreAnError() {
        json("{\"new\": 1, \"old\": 2}", RENAMED).get(RENAMED);

        assertThat(scratch.finding()).contains("old: means the same as new");
    }

    @Test
    void aKeyThatTheSchemaLacksCannotBeRead() {
        JsonValue root = json("{\"min\": 1}", RESERVOIR);

        assertThatThrownBy(() -> root.read(MIN)).hasMessageContaining("min is not declared");
        assertThatThrownBy(() -> root.get(RESERVOIR).read(required("min", TEXT, "")))
                .hasMessageContaining("min is not declared");
    }

    @Test
    void oneDeclarationGivesBothTheFindingAndTheSchema() {
        Key<Double> old = optional("old", MW, 5.0, "A limit.").classicOnly("remove it");
        JsonFile file = JsonFile.of("a.json", old);
        scratch.files().readAs(Dialect.CURRENT);
        json("{\"old\": 1}", old).read(old);

        assertThat(scratch.finding()).contains("old: is not part of the current format", "remove it");
        assertThat(file.schema(Dialect.CURRENT).get("properties").has("old")).isFalse();
        assertThat(file.schema(Dialect.CLASSIC).at("/properties/old").toString())
                .contains("\"minimum\":0", "\"default\":5.0", "A limit. In MW.");
    }

    @Test
    void editsApplyBeforeReading() {
        scratch.files().edit("a.json", tree -> tree.put("max", 9));

        assertThat(json("{\"max\": 1}", MAX).read(MAX)).isEqualTo(9);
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
        scratch.files().json(JsonFile.of("a.json"));

        assertThat(scratch.finding()).contains("more than the limit of 256 MiB");
    }

    @Test
    void aLinkThatLeadsNowhereIsNotTakenForAnAbsentFile() throws IOException {
        Path root = scratch.files().root();
        Files.createSymbolicLink(root.resolve("a.json"), root.resolve("gone.json"));
        scratch.files().json(JsonFile.of("a.json"));

        assertThat(scratch.finding()).contains("broken link");
    }
}
