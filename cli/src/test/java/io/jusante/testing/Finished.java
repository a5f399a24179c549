package io.jusante.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a process left behind. */
public record Finished(int exitCode, String stdout, String stderr) {

    /** Both streams, standard output first. */
    public String output() {
        return stdout + stderr;
    }

    public Finished assertSuccess() {
        return assertExit(0);
    }

    /** Checks the exit code, and shows the output if it is another. */
    public Finished assertExit(int expected) {
        assertThat(exitCode).as("exit code, after:%n%s", output()).isEqualTo(expected);
        return this;
    }
}
