package io.jusante.cli;

import java.util.Arrays;

/** What the process tells its caller. */
enum ExitCode {
    SUCCESS(0),
    /** An invalid case, or a policy that is damaged or does not fit it. */
    INVALID_INPUT(1),
    IO_OR_USAGE(2),
    /** An infeasible LP, or one that the solver could not finish. */
    SOLVER_FAILURE(3),
    INTERNAL_FAILURE(4),
    /** Stopped by a signal or a STOP file, with the last complete iteration saved. */
    STOPPED(5);

    private final int value;

    ExitCode(int value) {
        this.value = value;
    }

    /** The code that another rank gave. */
    static ExitCode of(int value) {
        return Arrays.stream(values())
                .filter(code -> code.value == value)
                .findFirst()
                .orElse(INTERNAL_FAILURE);
    }

    int value() {
        return value;
    }
}
