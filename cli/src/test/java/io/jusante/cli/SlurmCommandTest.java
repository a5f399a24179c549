package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.testing.Command;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlurmCommandTest {

    @ParameterizedTest
    @ValueSource(strings = {"", "plain", "two words", "it's", "$(echo x) `y` $z", "a\nb\tc\u001b", "*;&|>\\\"", "~"})
    void bashReadsBackAnyQuotedText(String text) {
        String word = BatchScript.quoted(text);

        assertThat(word).doesNotContain("\n");
        assertThat(Command.of("bash", "-c", "printf '[%s]' " + word).run().stdout())
                .isEqualTo("[" + text + "]");
    }

    @ParameterizedTest
    @CsvSource({"90,PT90M", "2:30,PT150S", "4:00:00,PT4H", "1-2,PT26H", "1-2:30,PT26H30M", "1-0:0:5,PT24H5S"})
    void timesAreReadAsSlurmReadsThem(String time, Duration limit) {
        assertThat(BatchScript.parseTime(time)).isEqualTo(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"4h", "0", "0:30", "", "1:2:3:4"})
    void otherTimesAreRefused(String time) {
        assertThatThrownBy(() -> BatchScript.parseTime(time)).hasMessageContaining("--time is '" + time + "'");
    }

    @Test
    void theWarningComesSoonerOnlyForShortLimits() throws IOException {
        assertThat(new BatchScript("a b", "4:00:00").render("jusante", List.of("x")))
                .contains("#SBATCH --signal=B:USR1@120", "#SBATCH --job-name=jusante-a_b", "arguments=(x)");
        assertThat(new BatchScript("a", "2").render("jusante", List.of("x")))
                .filteredOn(line -> line.contains("--signal"))
                .containsExactly("#SBATCH --signal=B:USR1@30");
    }

    @Test
    void aValueCannotAddLinesToTheScript() {
        assertThatThrownBy(() -> new BatchScript("a", "10").ask("partition", "p\necho x"))
                .hasMessageContaining("--partition");
    }
}
