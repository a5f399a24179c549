package io.jusante.io.findings;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FindingsTextTest {
    private final Findings findings = new Findings();

    @Test
    void errorsComeFirstAndRowsInTheirOrder() {
        findings.warning("odd", Place.of("a.json"), "looks odd", "look again");
        findings.error("bad", Place.of("b.csv").at("line 10"), "is bad");
        findings.error("bad", Place.of("b.csv").at("line 9"), "is bad");

        assertThat(FindingsText.lines(findings.all(), true))
                .containsExactly(
                        "error: b.csv: line 9: is bad",
                        "error: b.csv: line 10: is bad",
                        "warning: a.json: looks odd",
                        "    hint: look again")
                .isEqualTo(FindingsText.lines(findings.all().reversed(), true));
        assertThat(FindingsText.summary(findings.all())).isEqualTo("2 errors, 1 warning");
    }

    @Test
    void repeatsOfOneRuleAndFileAreFoldedInTextButNotInJson() {
        for (int line = 1; line <= 12; line++) {
            findings.error("bad", Place.of("a.csv").at("line " + line), "is bad");
        }
        findings.error("bad", Place.of("b.csv"), "is bad");

        assertThat(FindingsText.lines(findings.all(), true))
                .hasSize(7)
                .endsWith("error: a.csv: and 7 more of this kind (bad)", "error: b.csv: is bad");
        assertThat(FindingsText.lines(findings.all(), false)).hasSize(13);
        assertThat(FindingsJson.of(findings.all()).size()).isEqualTo(13);
    }

    @Test
    void aNameCannotForgeALineOrSteerTheTerminal() {
        findings.warning("odd", Place.of("a.json").at("x\nerror: \u001b[2J"), "one\nerror: two");

        assertThat(FindingsText.lines(findings.all(), true))
                .containsExactly("warning: a.json: x\\u000aerror: \\u001b[2J: one", "    error: two");
    }

    @Test
    void aFloodOfWarningsIsCutShortAndHidesNoError() {
        for (int i = 0; i < 2 * Findings.MOST_KEPT; i++) {
            findings.warning("odd", Place.of("a.json"), "looks odd");
        }
        findings.error("bad", Place.of("b.csv"), "is bad");

        assertThat(findings.all().stream().skip(Findings.MOST_KEPT).map(Finding::rule))
                .containsExactly("too-many-findings", "bad");
    }

    @Test
    void jsonHasEveryField() {
        findings.error("bad", Place.of("a.csv").at("line 2"), "is bad");

        assertThat(FindingsJson.of(findings.all()).toString()).isEqualTo("""
                [{"severity":"error","rule":"bad","file":"a.csv","place":"line 2","message":"is bad","remedy":null}]""");
    }
}
