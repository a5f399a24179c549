package io.jusante.io.input;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test fresh cases to edit, each in a directory of its own. */
public abstract class CaseTest {

    @TempDir
    protected Path directory;

    private int cases;

    protected final TestCase classic() {
        return TestCase.classic(directory.resolve("case-" + cases++));
    }

    protected final TestCase current() {
        return TestCase.current(directory.resolve("case-" + cases++));
    }
}
