package io.jusante.io.findings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects findings while a case is read. Not for several threads. */
public final class Findings {
    private final List<Finding> all = new ArrayList<>();
    private int errorCount;

    public void error(String rule, Place place, String message) {
        error(rule, place, message, null);
    }

    public void error(String rule, Place place, String message, @Nullable String remedy) {
        errorCount++;
        all.add(new Finding(Finding.Severity.ERROR, rule, place, message, remedy));
    }

    public void warning(String rule, Place place, String message) {
        warning(rule, place, message, null);
    }

    public void warning(String rule, Place place, String message, @Nullable String remedy) {
        all.add(new Finding(Finding.Severity.WARNING, rule, place, message, remedy));
    }

    public int errorCount() {
        return errorCount;
    }

    public boolean hasErrors() {
        return errorCount > 0;
    }

    public List<Finding> all() {
        return List.copyOf(all);
    }
}
