package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.jusante.io.newave.ImportRecord;
import io.jusante.io.output.StoredResults;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportNewaveTest {
    private final SmallDeck deck = new SmallDeck();

    @TempDir
    Path scratch = Path.of("");

    @Test
    void aDeckBecomesACaseWithoutWarnings() throws IOException {
        Path study = scratch.resolve("case");
        Invocation done = jusante("import", "newave", deck.zipTo(scratch.resolve("deck.zip"), "month/"), study)
                .assertExit(0);

        assertThat(done.err()).doesNotContain("warning").contains("raised to 0");
        JsonNode hydros = new ObjectMapper()
                .readTree(study.resolve("system/hydros.json").toFile())
                .get("hydros");
        assertThat(hydros).hasSize(2);
        assertThat(hydros.at("/0/downstream_id").asInt()).isEqualTo(2);
        assertThat(hydros.at("/1/reservoir/max_storage_hm3").asInt()).isEqualTo(300);
        // The generators hold two units to 45 / 0.9 m3/s each.
        assertThat(hydros.at("/1/generation/max_turbined_m3s").asInt()).isEqualTo(100);
        assertThat(study.resolve("system/hydro_production_models.json"))
                .content()
                .contains("0.81");
        assertThat(study.resolve("constraints/hydro_bounds.csv"))
                .content()
                .contains("\n1,1,,,500,", "\n2,13,,,,,,,,,,1.5");
        // TEIF takes a tenth, and maintenance half of November.
        assertThat(study.resolve("constraints/thermal_bounds.csv")).content().contains("7,0,0,45,200", "7,13,0,90,200");
        assertThat(study.resolve("constraints/line_bounds.csv")).content().contains("1,0,0,35,40,", "1,0,1,55,40,");
        assertThat(study.resolve("scenarios/load_seasonal_stats.csv")).content().contains("1,1,100,0", "1,2,110,0");
        assertThat(study.resolve("scenarios/inflow_history.csv"))
                .content()
                .contains("2,1990-01-01,0\n2,1990-02-01,6\n");
        assertThat(study.resolve("constraints/generic_constraints.json"))
                .content()
                .contains("line_reverse(1) + 0.5 * hydro_generation(2)", "0.3422053232 * hydro_storage(1)");
        // The curve asks for 200 hm3, at 0.9 / 2.63 MWmonth each.
        assertThat(study.resolve("constraints/generic_constraint_bounds.csv"))
                .content()
                .contains("0,0,0,30\n1,0,1,70\n2,0,,68.44106464");
    }

    @Test
    void aFaultyDeckGetsAllItsFindingsAndNoCase() throws IOException {
        deck.replace("confhd.dat", " 50.00   EX      1", " 5x.00   EX      1")
                .replace("conft.dat", "1     EX", "9     EX");
        deck.files().put("hidr.dat", new byte[100]);
        deck.files().remove("penalid.dat");

        assertThat(jusante("import", "newave", deck.writeTo(scratch.resolve("deck")), scratch.resolve("case"))
                        .assertExit(1)
                        .err())
                .contains(
                        "confhd.dat: line 3, columns 36-41",
                        "\"5x.00\"",
                        "conft.dat: line 3, columns 22-25",
                        "hidr.dat: has 100 bytes",
                        "penalid.dat",
                        "4 errors");
        assertThat(scratch.resolve("case")).doesNotExist();
    }

    @Test
    void aZipWithOddPathsOrAHugeFileIsRefused() throws IOException {
        assertThat(jusante("validate", deck.zipTo(scratch.resolve("odd.zip"), "../"))
                        .assertExit(1)
                        .out())
                .contains("not a plain path");
        deck.files().put("vazoes.dat", new byte[17 << 20]);
        assertThat(jusante("validate", deck.zipTo(scratch.resolve("huge.zip"), ""))
                        .assertExit(1)
                        .out())
                .contains("too large");
    }

    @Test
    void anUnsupportedSwitchIsNamed() throws IOException {
        deck.replace("dger.dat", "DESVIO         0", "DESVIO         1");
        assertThat(jusante("validate", deck.writeTo(scratch)).assertExit(0).out())
                .containsPattern("warning: .*CANAL DE DESVIO");
    }

    @Test
    void theOptionsGiveFphaAndCutThePostStudyYears() throws IOException {
        deck.replace("modif.dat", " CFUGA    12 2030  110.0", " VOLCOTA  190. 0.03 0 0 0");
        Path study = scratch.resolve("case");
        jusante("import", "newave", deck.writeTo(scratch.resolve("deck")), study, "--fpha", "--post-study-years", 0)
                .assertExit(0);

        assertThat(study.resolve("system/hydro_production_models.json"))
                .content()
                .contains("convex_hull");
        assertThat(study.resolve("stages.json"))
                .content()
                .contains("2030-12-01")
                .doesNotContain("2031-02-01");
        jusante("validate", study, "--fpha").assertExit(2);
    }

    @Test
    void aRunOfADeckResumesUntilTheDeckChanges() throws IOException {
        Path zip = deck.zipTo(scratch.resolve("deck.zip"), "");
        jusante("run", zip, "--threads", 1).assertExit(0);
        String title = ImportRecord.in(scratch.resolve("deck-output/case"))
                .orElseThrow()
                .title();
        assertThat(StoredResults.read(scratch.resolve("deck-output")).caseName())
                .isNotBlank()
                .isEqualTo(title);
        assertThat(jusante("run", zip, "--mode", "resume", "--max-iterations", 3)
                        .assertExit(0)
                        .err())
                .contains("is as it was");
        assertThat(jusante("slurm", zip, "--time", 60).assertExit(0).out()).contains("deck.zip");

        deck.replace("clast.dat", "200.00", "250.00").zipTo(zip, "");
        assertThat(jusante("run", zip, "--mode", "resume").assertExit(1).err()).contains("imported: clast.dat");
        assertThat(scratch.resolve("deck-output/case.previous-1/config.json")).exists();
    }
}
