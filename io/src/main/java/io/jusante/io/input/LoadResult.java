package io.jusante.io.input;

import io.jusante.io.findings.Finding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of reading a case.
 *
 * @param loaded null if any finding is an error
 */
public record LoadResult(List<Finding> findings, @Nullable LoadedCase loaded) {

    public LoadResult {
        findings = List.copyOf(findings);
    }
}
