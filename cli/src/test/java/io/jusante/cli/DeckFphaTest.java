package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.Production;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadResult;
import io.jusante.io.newave.ImportOptions;
import io.jusante.io.newave.NewaveImport;
import io.jusante.io.options.LoadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lower is a reservoir here, at 100 m plus 1 m for each 10 hm3, and Upper's tailrace is at the same level. */
class DeckFphaTest {

    private static final String FAMILY = "HIDRELETRICA-CURVAJUSANTE";
    private static final String COUNT = FAMILY + "-POLINOMIOPORPARTES";
    private static final String SEGMENT = COUNT + "-SEGMENTO";

    private final SmallDeck deck = new SmallDeck();

    @TempDir
    Path scratch = Path.of("");

    @BeforeEach
    void addTailwater() {
        deck.replace("modif.dat", " CFUGA    12 2030  110.0", "");
        registry()
                .put(792 + 791, (byte) 'M')
                .putFloat(792 + 64, 100)
                .putFloat(792 + 68, 0.1f)
                .putFloat(792 + 692, 0);
        deck.text(
                "indices.csv",
                "HIDRELETRICA-CADASTRO-RESERVATORIO-CURVAJUSANTE ; ; curves.csv",
                "HIDRELETRICA-CADASTRO-RESERVATORIO ; ; volumes.csv");
        deck.text(
                "curves.csv",
                " & c",
                FAMILY + ";0001;001; 110",
                COUNT + ";0001;001;001",
                SEGMENT + ";0001;001; 1; 0; 1e12;.11E+03;0;0;0;0",
                FAMILY + ";0001;002; 160",
                COUNT + ";0001;002;002",
                SEGMENT + ";0001;002; 1; 0; 100;160;0;0;0;0",
                SEGMENT + ";0001;002; 2; 100; 900;159;0.01;0;0;0");
        deck.text(
                "volumes.csv",
                "VOLUME-REFERENCIAL-TIPO-PADRAO;1",
                "CADH-VOL-REF-PER;2;2030/11;2030/11;200",
                "CADH-VOL-REF-PER;2;2030/12;2030/12;500");
    }

    @Test
    void theHeadFollowsTheReferenceVolumeBelowAndRepeatsAfterTheStudy() throws IOException {
        List<HydroStage> upper = upper();

        assertThat(planes(upper.get(0)).getFirst().perTurbinedM3s()).isCloseTo(0.009 * 80, within(1e-9));
        assertThat(planes(upper.get(1)).getFirst().perTurbinedM3s()).isCloseTo(0.009 * 50, within(1e-9));
        assertThat(planes(upper.get(12))).isEqualTo(planes(upper.get(0)));
    }

    @ParameterizedTest
    @CsvSource({"0, false", "1, true"})
    void spillageCostsPowerOnlyIfTheRegistrySaysSo(int mark, boolean costs) throws IOException {
        deck.replace("curves.csv", "100;160;0;", "100;159;0.01;");
        registry().putInt(696, mark);

        assertThat(planes(upper().get(1)).stream().anyMatch(plane -> plane.perSpilledM3s() < 0))
                .isEqualTo(costs);
    }

    @Test
    void curvesThatJumpGiveWayToTheMeanLevel() throws IOException {
        deck.replace("curves.csv", "900;159;", "900;170;");

        assertThat(imported().imported().record().lines())
                .anyMatch(line -> line.contains("do not meet") && line.contains("UPPER"));
        assertThat(planes(upper().get(1)).getFirst().perTurbinedM3s()).isCloseTo(0.9, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "002;002, 002;003, 'line 6', 'the family has 2'",
        "002; 2; 100, 002; 1; 100, 'line 8', 'an earlier line'",
        "002; 2; 100, 003; 2; 100, 'line 8', 'gives its downstream level'",
        "100; 900, 100; 90, 'line 8', 'at least 100'"
    })
    void aFaultyCurveIsNamed(String old, String faulty, String line, String fragment) throws IOException {
        deck.replace("curves.csv", old, faulty);

        assertThat(imported().findings())
                .anySatisfy(finding ->
                        assertThat(finding.place() + " " + finding.message()).contains("curves.csv", line, fragment));
    }

    private ByteBuffer registry() {
        return ByteBuffer.wrap(deck.bytes("hidr.dat")).order(ByteOrder.LITTLE_ENDIAN);
    }

    private NewaveImport imported() throws IOException {
        return NewaveImport.of(deck.writeTo(scratch.resolve("deck")), new ImportOptions(true, null));
    }

    private List<HydroStage> upper() throws IOException {
        imported().imported().writeTo(scratch.resolve("case"));
        LoadResult result = CaseLoader.load(scratch.resolve("case"), LoadOptions.DEFAULT);
        assertThat(result.loaded()).as("%s", result.findings()).isNotNull();
        return result.loaded().study().system().hydros().getFirst().stages();
    }

    private static List<Production.Plane> planes(HydroStage stage) {
        return ((Production.Planes) stage.production()).planes();
    }
}
