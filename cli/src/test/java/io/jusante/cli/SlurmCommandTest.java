package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.testing.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlurmCommandTest {
    private static final Path STUDY = Command.ROOT.resolve("examples/first-cascade");

    @Test
    void wholeNodesComeWithAllTheirMemoryUnlessAnAmountIsGiven() {
        assertThat(slurm("").out()).contains("#SBATCH --exclusive", "#SBATCH --mem=0");
        assertThat(slurm("--mem 8G").out()).contains("#SBATCH --mem=8G").doesNotContain("--mem=0");
        assertThat(slurm("--threads 2").out()).doesNotContain("--mem");
    }

    @Test
    void eachElementOfAnArrayGetsAnOutputOfItsOwn() {
        assertThat(slurm("--array 1-5:2%2 -- --set training.tree_seed=%a").out())
                .contains("#SBATCH --array=1-5:2%2", "first-cascade/output-%a");
        assertThat(JobArray.indices("0,4-10:3%2")).containsExactly(0, 4, 7, 10);
    }

    @ParameterizedTest
    @CsvSource({
        "-- --max-iteration 5, 2, --max-iteration",
        "-- --threads 0, 2, --threads is 0",
        "-- --silence-limit 0, 2, --silence-limit is 0",
        "-- --memory-limit lots, 2, 'lots'",
        "-- --help, 2, would run nothing",
        "-- --set training.forward_passes=many, 1, forward_passes",
        "--array 0-1 -- --max-iterations %a, 2, --max-iterations is 0",
        "--array 0-1 --output shared, 2, Put %a in --output",
        "--array 3-1, 2, --array is '3-1'"
    })
    void whatTheJobWouldRefuseIsRefusedBeforeAScriptIsWritten(String flags, int exitCode, String cause) {
        Invocation refused = slurm(flags);

        assertThat(refused.exitCode()).isEqualTo(exitCode);
        assertThat(refused.err()).contains(cause);
        assertThat(refused.out()).isEmpty();
    }

    private static Invocation slurm(String flags) {
        Stream<String> words = Stream.of(flags.split(" ", -1)).filter(word -> !word.isEmpty());
        return Invocation.jusante(
                Stream.concat(Stream.of("slurm", STUDY, "--time", 60), words).toArray());
    }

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
