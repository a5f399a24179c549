package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.INTEGER;
import static io.jusante.io.files.JsonTypes.TEXT;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.Key.optional;

import io.jusante.engine.model.EnergyAccounts;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import org.jspecify.annotations.Nullable;

/**
 * How results are shown. None of it changes an optimum.
 *
 * @param lastStage position of the last stage that counts in the expected cost and the report; null if all do
 */
public record Reporting(Currency currency, @Nullable Integer lastStage, EnergyAccounts accounts) {
    private static final int LONGEST_LABEL = 8;

    private static final Key<String> CURRENCY =
            optional("currency", TEXT, Currency.DEFAULT.label(), "The label of money, such as R$.");
    private static final Key<?> LAST_STAGE =
            optional("last_stage_id", INTEGER, "Later stages stay out of the expected cost and the report.");
    static final Key<?> SECTION = optional("reporting", object(CURRENCY, LAST_STAGE), "How results are shown.");

    /** Reads the {@code reporting} object of {@code config.json}. */
    public static Reporting read(CaseFiles files, Stages stages, EnergyAccounts accounts) {
        JsonValue reporting = section(files.json(ConfigReader.FILE));
        Integer lastStage = reporting.get(LAST_STAGE).map(stages::resolve).orElse(null);
        return new Reporting(currency(reporting.get(CURRENCY)), lastStage, accounts);
    }

    /** Makes the keys known, so that overrides can be checked before the stages are read. */
    static JsonValue section(JsonValue config) {
        JsonValue reporting = config.get(SECTION);
        reporting.check(CURRENCY, LAST_STAGE);
        return reporting;
    }

    private static Currency currency(JsonValue json) {
        String label = CURRENCY.valueOf(json).strip();
        if (label.isEmpty() || label.length() > LONGEST_LABEL || label.matches("(?s).*[\\p{C}\\p{Zl}\\p{Zp}].*")) {
            json.error(
                    "bad-currency",
                    "must be 1 to " + LONGEST_LABEL + " printable characters",
                    "such as \"R$\" or \"EUR\"");
        }
        return new Currency(label);
    }
}
