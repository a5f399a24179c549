package io.jusante.io.files;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import org.jspecify.annotations.Nullable;

/** Why one value cannot be read. Whoever knows its place turns it into a finding. */
final class BadValue extends Exception {
    private static final long serialVersionUID = 1;

    private final String rule;
    private final String problem;
    private final @Nullable String remedy;

    BadValue(String rule, String problem) {
        this(rule, problem, null);
    }

    BadValue(String rule, String problem, @Nullable String remedy) {
        super(problem, null, false, false);
        this.rule = rule;
        this.problem = problem;
        this.remedy = remedy;
    }

    void report(Findings findings, Place place, boolean asError) {
        if (asError) {
            report(findings, place);
        } else {
            findings.warning(rule, place, problem, remedy);
        }
    }

    void report(Findings findings, Place place) {
        findings.error(rule, place, problem, remedy);
    }
}
