package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.CaseCopy;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EndlessTradeTest {
    @Test
    void aProfitWithoutLimitAcrossALineIsNamed(@TempDir Path scratch) throws IOException {
        CaseCopy study = CaseCopy.twoDryMonths(scratch.resolve("trade"))
                .write("system/buses.json", """
                    {"buses": [{"id": 0, "name": "Home"}, {"id": 1, "name": "Border"}]}""")
                .write(
                        "scenarios/load_seasonal_stats.csv",
                        "bus_id,stage_id,mean_mw,std_mw\n0,0,100,0\n0,1,100,0\n1,0,0,0\n1,1,0,0\n")
                .write("system/lines.json", """
                    {"lines": [{"id": 0, "name": "Tie", "source_bus_id": 0, "target_bus_id": 1,
                      "capacity": {"direct_mw": 1e20, "reverse_mw": 0}}]}""")
                .write("system/energy_contracts.json", """
                    {"contracts": [
                      {"id": 0, "name": "Purchase", "bus_id": 0, "type": "import", "price_per_mwh": 20,
                       "limits": {"min_mw": 0, "max_mw": 1e20}},
                      {"id": 1, "name": "Sale", "bus_id": 1, "type": "export", "price_per_mwh": -30,
                       "limits": {"min_mw": 0, "max_mw": 1e20}}]}""");

        assertThat(study.jusante("run").assertExit(3).err())
                .contains("is unbounded", "of Purchase", "of Tie", "of Sale")
                .doesNotContain("Cheap");
    }
}
