package io.jusante.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.CaseCopy;
import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullHeapIT {
    /** Takes all of the heap after the third iteration, and never gives it back. */
    private static final String PROGRAM = """
            import io.jusante.api.*;

            static Object[] hoard;

            void main(String[] arguments) throws Exception {
                Path directory = Path.of(arguments[0]);
                Study study = Study.load(directory, StudyOptions.none().set("policy.checkpointing.enabled", "false"));
                try {
                    study.train(RunOptions.into(directory.resolve("output")).threads(2).listener(this::fill));
                } catch (OutOfMemoryError failure) {
                    System.err.println(failure);
                }
            }

            void fill(Iteration iteration) {
                for (int size = 1 << 20; iteration.number() == 3 && size > 64; size /= 8) {
                    try {
                        while (true) {
                            hoard = new Object[] {hoard, new byte[size]};
                        }
                    } catch (OutOfMemoryError _) {
                        // Smaller pieces may still fit.
                    }
                }
            }
            """;

    @Test
    void aRunWhoseHeapRunsOutSavesItsLastCompleteIteration(@TempDir Path scratch) throws IOException {
        CaseCopy study = CaseCopy.of("first-cascade", scratch).write("Hoarder.java", PROGRAM);

        Finished run = Command.of(Path.of(System.getProperty("java.home"), "bin", "java"))
                .with("@deploy/jvm.options", "-Xmx128m", "-cp", "cli/target/jusante.jar")
                .with(scratch.resolve("Hoarder.java"), scratch)
                .in(Command.ROOT)
                .run();

        assertThat(run.stderr()).contains("OutOfMemoryError");
        assertThat(study.policy().get("completed_iterations").asInt()).isEqualTo(3);
        assertThat(study.jusante("run", "--mode=resume", "--max-iterations=4")
                        .assertExit(0)
                        .err())
                .contains("resuming after iteration 3");
    }
}
