package io.jusante.io.input;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.options.LoadOptions;
import java.nio.file.Path;

/** Reads and validates a case directory. */
public final class CaseLoader {

    private CaseLoader() {}

    /** Never throws for a fault of the case: every one is among the findings. */
    public static LoadResult load(Path directory, LoadOptions options) {
        Findings findings = new Findings();
        findings.error("not-readable", Place.of(directory.toString()), "cases cannot be read yet");
        return new LoadResult(findings.all(), null);
    }
}
