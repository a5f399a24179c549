package io.jusante.cli;

import static io.jusante.cli.Invocation.jusante;
import static io.jusante.cli.SmallDeck.year;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The records and layouts that only some decks have. */
class DeckLayoutsTest {
    private static final String CONSTRAINTS = "constraints/generic_constraints.json";
    private static final String BOUNDS = "constraints/generic_constraint_bounds.csv";

    private final SmallDeck deck = new SmallDeck();

    @TempDir
    Path scratch = Path.of("");

    @Test
    void wideRegistriesOfSixHundredPlantsAndGaugesGiveTheSameCase() throws IOException {
        importDeck();
        String hydros = text("system/hydros.json");
        String geometry = text("system/hydro_geometry.csv");
        String history = text("scenarios/inflow_history.csv");

        ByteBuffer narrow = ByteBuffer.wrap(deck.bytes("hidr.dat")).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer wide = ByteBuffer.allocate(600 * 832).order(ByteOrder.LITTLE_ENDIAN);
        for (int plant = 0; plant < 3; plant++) {
            wide.put(narrow.slice(792 * plant, 64));
            for (int term = 0; term < 10; term++) {
                wide.putDouble(narrow.getFloat(792 * plant + 64 + 4 * term));
            }
            wide.put(narrow.slice(792 * plant + 104, 688));
        }
        deck.files().put("hidr.dat", wide.array());
        // Thirty-six years of 600 gauges are also whole months of 320.
        byte[] flows = new byte[36 * 12 * 2400];
        for (int month = 0; month < 35 * 12; month++) {
            System.arraycopy(deck.bytes("vazoes.dat"), 1280 * month, flows, 2400 * month, 1280);
        }
        deck.files().put("vazoes.dat", flows);
        assertThat(refusal()).contains("dger.dat: line 21", "fits 600 gauges");

        deck.general(21, "1990   1");
        importDeck();
        assertThat(text("system/hydros.json")).isEqualTo(hydros);
        assertThat(text("system/hydro_geometry.csv")).isEqualTo(geometry);
        assertThat(text("scenarios/inflow_history.csv")).isEqualTo(history);
    }

    @Test
    void seasonalBlocksNeedNoYear() throws IOException {
        deck.general(40, "   0")
                .replace("patamar.dat", "2030", "    ")
                .replace("patamar.dat", "0.2500  \r", "0.5000  \r");
        deck.replace("patamar.dat", "0.7500  \r", "0.5000  \r");
        importDeck();

        assertThat(json("stages.json").at("/stages/0/blocks/0/hours").asDouble())
                .isEqualTo(182.5);
        assertThat(json("stages.json").at("/stages/13/blocks/0/hours").asDouble())
                .isEqualTo(365);
        assertThat(text("constraints/line_bounds.csv")).contains("1,0,0,35,40,", "1,13,1,55,40,");
    }

    @Test
    void riskVariesByMonth() throws IOException {
        deck.general(61, "   2")
                .text(
                        "cvar.dat",
                        "c",
                        "c",
                        "",
                        "c",
                        "c",
                        year("2030   ", " 25.0  "),
                        year("9999   ", " 50.0  "),
                        "c",
                        "c",
                        " 2030  " + " 10.0  ".repeat(11) + "  0.0",
                        year("POS    ", " 40.0  "));
        importDeck();

        JsonNode stages = json("stages.json").path("stages");
        assertThat(stages.at("/0/risk_measure/cvar")).hasToString("{\"alpha\":0.25,\"lambda\":0.1}");
        assertThat(stages.path(1).has("risk_measure")).isFalse();
        assertThat(stages.at("/2/risk_measure/cvar")).hasToString("{\"alpha\":0.5,\"lambda\":0.4}");
    }

    @Test
    void aMinimumStorageIsHardUntilItNeedsRain() throws IOException {
        deck.text("modif.dat", "c", "c", " USINA    1", " VMINT    11 2030  40.0 '%'", " VMINT    12 2030  90.0 '%'");
        assertThat(importDeck()).containsPattern("VMINT that rises .*UPPER");

        assertThat(text("constraints/hydro_bounds.csv")).contains("\n1,0,,300,").doesNotContain("550");
        JsonNode rising = json(CONSTRAINTS).at("/constraints/3");
        assertThat(rising.path("name").asText()).isEqualTo("vmint_1");
        // Both plants turbine the water, each at 0.9 MW per m3/s.
        assertThat(rising.at("/slack/penalty").asDouble()).isCloseTo(0.999 * 5000 * 1.8 / 2.63, within(1e-5));
        assertThat(text(BOUNDS)).contains("\n3,1,,550\n", "\n3,13,,550").doesNotContain("\n3,0,");
    }

    @Test
    void softStorageAndMinimumExchangesHaveTheirPrices() throws IOException {
        deck.text("modif.dat", "c", "c", " USINA    1", " VMINP    12 2030  250. 'h'");
        deck.text("penalid.dat", "c", "c", " VOLMIN        2630.00", " INTMIN         700.00");
        String limits = year("2030   ", "    40. ");
        deck.replace(
                "sistema.dat",
                limits,
                String.join(
                        "\n",
                        limits,
                        "   1   2               1",
                        year("2030   ", "    10. "),
                        "",
                        year("2030   ", "     0. ")));
        importDeck();

        JsonNode constraints = json(CONSTRAINTS).path("constraints");
        assertThat(constraints.at("/2/expression").asText()).isEqualTo("line_direct(1) - 1 * line_reverse(1)");
        assertThat(constraints.at("/2/slack/penalty").asDouble()).isEqualTo(700);
        // The mean productivity of the two plants and the copy is 0.6.
        assertThat(constraints.at("/4/slack/penalty").asDouble()).isEqualTo(600);
        assertThat(text(BOUNDS)).contains("\n2,0,0,7\n2,0,1,11\n", "\n4,1,,250\n");
    }

    @Test
    void inflowEnergyGoesToTheReeOfTheFirstReservoir() throws IOException {
        deck.text("modif.dat", "c", "c");
        deck.replace("confhd.dat", "UPPER           1     0", "UPPER           1     2")
                .replace("confhd.dat", "  50.00   EX      0", "  50.00   NC      0");
        importDeck();
        assertThat(inflowProductivities()).containsExactly("1.8", "0.9");

        // Without a reservoir, each REE counts the water of Upper at its own plant.
        deck.bytes("hidr.dat")[791] = 'D';
        importDeck();
        assertThat(inflowProductivities()).containsExactly("0.9", "0.9", "0.9");
    }

    @Test
    void fillingGnlLossesAndAHistoricalSimulationRun() throws IOException {
        deck.replace("confhd.dat", "0.00   EX      0     1990     2024\r", "0.00   NE      0     1990     2024\r");
        deck.text(
                "exph.dat",
                "c",
                "c",
                "c",
                "   2 LOWER        11/2030       1     80.0",
                " ".repeat(44) + "12/2030   45.0   1  1",
                "9999");
        deck.general(55, "   1")
                .text(
                        "adterm.dat",
                        "c",
                        "c",
                        "    7  GAS           2",
                        " ".repeat(24) + "     40.00       20.00",
                        " ".repeat(24) + "    100.00      100.00",
                        " 9999");
        deck.general(37, "   1")
                .text(
                        "loss.dat",
                        "c",
                        "c",
                        " 9999",
                        "c",
                        "c",
                        " 9999",
                        "c",
                        "c",
                        " 9999",
                        "c",
                        "c",
                        " 0002 0001",
                        year("      2030    ", ".0200 "),
                        year(" ".repeat(14), ".0100 "),
                        " 9999");
        deck.general(27, "   2");
        assertThat(importDeck()).contains("clipped to them: GAS");

        JsonNode lower = json("system/hydros.json").at("/hydros/1");
        assertThat(lower.path("entry_stage_id").asInt()).isEqualTo(1);
        assertThat(lower.at("/filling/filling_inflow_m3s").asDouble()).isCloseTo(60 / 2.628, within(1e-6));
        assertThat(lower.at("/generation/max_generation_mw").asDouble()).isEqualTo(45);
        assertThat(json("initial_conditions.json").findValuesAsText("committed_mw"))
                .containsExactly("25", "90");
        assertThat(text("constraints/line_bounds.csv")).contains("1,0,0,35,40,,2\n1,0,1,55,40,,1\n");
        // Fourteen months from a November fit 34 times in 35 years.
        assertThat(json("config.json").at("/simulation/num_scenarios").asInt()).isEqualTo(34);
        jusante("run", scratch.resolve("case"), "--threads", 1).assertExit(0);
    }

    @Test
    void theFewestIterationsHoldBackTheStallingRule() throws IOException {
        deck.general(16, "  50").general(31, "  30").general(53, "  0.2").general(54, "   3");
        importDeck();

        assertThat(json("config.json").at("/training/stopping_rules/1"))
                .hasToString(
                        "{\"type\":\"bound_stalling\",\"iterations\":3,\"tolerance\":0.002,\"min_iterations\":30}");
    }

    @Test
    void pastInflowsCountIfOnlyTheSimulationAsksForThem() throws IOException {
        deck.general(34, "   0    2")
                .text(
                        "vazpast.dat",
                        "c",
                        "c",
                        "c",
                        year("    1              ", "    20.00 "),
                        year("    2              ", "    23.00 "));
        assertThat(importDeck()).contains("the same past inflows");

        assertThat(json("initial_conditions.json")
                        .at("/past_inflows/1/values_m3s/0")
                        .asInt())
                .isEqualTo(3);
    }

    @Test
    void damageThatLooksLikeDataIsRefused() throws IOException {
        deck.replace("modif.dat", " VMAXT    12", " VMAXT   12 ").text("penalid.dat");
        deck.text("exph.dat", "c", "c", "c", "   1 UPPER", "   2 LOWER", "9999");
        deck.replace("curva.dat", "9999", "   2\n" + year("2030  ", " 30.0 ") + "\n9999");

        assertThat(refusal())
                .contains(
                        "modif.dat: line 4, column 10",
                        "penalid.dat: is empty",
                        "exph.dat: line 5",
                        "curve already",
                        "4 errors");
    }

    private Iterable<String> inflowProductivities() throws IOException {
        return json("system/hydro_groups.json").findValuesAsText("inflow_productivity_mw_per_m3s");
    }

    private String importDeck() throws IOException {
        return attempt().assertExit(0).err();
    }

    private String refusal() throws IOException {
        return attempt().assertExit(1).err();
    }

    private Invocation attempt() throws IOException {
        return jusante("import", "newave", deck.writeTo(scratch.resolve("deck")), scratch.resolve("case"), "--force");
    }

    private String text(String file) throws IOException {
        return Files.readString(scratch.resolve("case").resolve(file));
    }

    private JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(text(file));
    }
}
