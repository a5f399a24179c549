package io.jusante.io.findings;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects findings while a case is read. Not for several threads. */
public final class Findings {
    /** Of each severity. A file of a million faults must not exhaust the memory with its findings. */
    static final int MOST_KEPT = 20_000;

    private final List<Finding> all = new ArrayList<>();
    private final Set<Correction> corrections = EnumSet.noneOf(Correction.class);
    private int errorCount;
    private int warningCount;

    public void error(String rule, Place place, String message) {
        error(rule, place, message, null);
    }

    public void error(String rule, Place place, String message, @Nullable String remedy) {
        keep(new Finding(Finding.Severity.ERROR, rule, place, message, remedy), ++errorCount);
    }

    public void warning(String rule, Place place, String message) {
        warning(rule, place, message, null);
    }

    public void warning(String rule, Place place, String message, @Nullable String remedy) {
        keep(new Finding(Finding.Severity.WARNING, rule, place, message, remedy), ++warningCount);
    }

    /** Records that earlier releases made another model of this case. */
    public void corrected(Correction correction) {
        corrections.add(correction);
    }

    public List<Correction> corrections() {
        return List.copyOf(corrections);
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

    private void keep(Finding finding, int count) {
        if (count <= MOST_KEPT) {
            all.add(finding);
        } else if (count == MOST_KEPT + 1) {
            String message = "only the first " + Wording.count(MOST_KEPT) + " "
                    + finding.severity().word() + "s are listed";
            all.add(new Finding(
                    finding.severity(),
                    "too-many-findings",
                    Place.of(finding.place().file()),
                    message,
                    null));
        }
    }
}
