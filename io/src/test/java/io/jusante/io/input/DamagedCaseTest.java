package io.jusante.io.input;

import static io.jusante.io.input.TestCase.CONFIG;
import static io.jusante.io.input.TestCase.INITIAL;
import static io.jusante.io.input.TestCase.LOWER;
import static io.jusante.io.input.TestCase.MODELS;
import static io.jusante.io.input.TestCase.PENALTIES;
import static io.jusante.io.input.TestCase.THERMAL;
import static io.jusante.io.input.TestCase.UPPER;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.jusante.io.findings.Finding;
import io.jusante.io.options.Dialect;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a value is replaced by, loading ends in findings or in a study without stand-ins. */
class DamagedCaseTest extends CaseTest {

    private static final List<String> DAMAGE =
            List.of("null", "-1", "0", "2147483647", "1e300", "'text'", "[]", "{}", "[null]", "[{}]", "true");
    private static final List<String> FILES = List.of(
            CONFIG,
            PENALTIES,
            INITIAL,
            "system/buses.json",
            "system/lines.json",
            "system/hydros.json",
            "system/thermals.json",
            "system/pumping_stations.json",
            "system/energy_contracts.json",
            "system/non_controllable_sources.json",
            "system/hydro_production_models.json");

    @ParameterizedTest
    @EnumSource
    void noValueBreaksTheLoader(Dialect dialect) throws IOException {
        TestCase files = dialect.isCurrent() ? richCurrent() : richClassic();
        files.loaded();
        Random random = new Random(1);
        for (String file : FILES) {
            String intact = files.get(file);
            for (String path : paths(file, new ObjectMapper().readTree(intact))) {
                String damage = DAMAGE.get(random.nextInt(DAMAGE.size()));

                LoadResult result = files.set(path, damage).load();

                LoadedCase loaded = result.loaded();
                if (loaded != null) {
                    assertThat(loaded.study().system() + " " + loaded.study().initial())
                            .as("%s = %s", path, damage)
                            .doesNotContain("NaN");
                } else {
                    assertThat(result.findings()).extracting(Finding::severity).contains(Finding.Severity.ERROR);
                }
                files.set(file, intact);
            }
        }
    }

    private TestCase richClassic() {
        return withReservoir(classic())
                .set(THERMAL + "/gnl_config", "{lag_stages: 2}")
                .set(LOWER + "/filling", "{start_stage_id: 0, filling_inflow_m3s: 10}")
                .set(LOWER + "/entry_stage_id", "2")
                .set(INITIAL, """
                        {storage: [{hydro_id: 3, value_hm3: 500}], filling_storage: [{hydro_id: 8, value_hm3: 60}],
                         gnl_pipeline: [{thermal_id: 4, stage_offset: 1, committed_mw: 20}]}""")
                .set(MODELS, """
                        [{hydro_id: 3, selection_mode: 'stage_ranges', stage_ranges: [
                          {start_stage_id: 0, end_stage_id: 0, model: 'linearized_head', productivity_override: 1},
                          {start_stage_id: 1, model: 'fpha',
                           fpha_config: {source: 'computed', fitting_window: {volume_min_percentile: 0.5}}}]}]""");
    }

    private TestCase richCurrent() {
        return withReservoir(current())
                .set(THERMAL + "/anticipated_config", "{lead_stages: 1}")
                .set(
                        INITIAL + "/past_anticipated_commitments",
                        "[{thermal_id: 4, start_date: '2030-01-01', end_date: '2030-02-01', value_mw: 30}]");
    }

    private static TestCase withReservoir(TestCase files) {
        return files.table("system/hydro_geometry", "hydro_id,volume_hm3,height_m,area_km2", "3,0,100,1", "3,999,120,5")
                .table("constraints/hydro_bounds", "hydro_id,stage_id,max_diversion_m3s", "3,1,4")
                .set(UPPER + "/diversion", "{downstream_id: 8, max_flow_m3s: 5}")
                .set(UPPER + "/evaporation", "{coefficients_mm: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}")
                .set(UPPER + "/tailrace", "{type: 'piecewise', points: [{outflow_m3s: 0, height_m: 50}]}")
                .set(UPPER + "/hydraulic_losses", "{type: 'factor', value: 0.1}")
                .set(UPPER + "/efficiency", "{type: 'constant', value: 0.9}");
    }

    /** The path of every value under a node. */
    private static List<String> paths(String path, JsonNode node) {
        Map<String, JsonNode> children = new LinkedHashMap<>();
        node.properties().forEach(member -> children.put(path + "/" + member.getKey(), member.getValue()));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            children.put(path + "/" + index, node.get(index));
        }
        List<String> paths = new ArrayList<>(children.keySet());
        children.forEach((childPath, child) -> paths.addAll(paths(childPath, child)));
        return paths;
    }
}
