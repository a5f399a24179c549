package io.jusante.io.config;

import io.jusante.engine.model.EnergyAccounts;
import io.jusante.io.calendar.Stages;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonValue;
import org.jspecify.annotations.Nullable;

/**
 * How results are shown. None of it changes an optimum.
 *
 * @param lastStage position of the last stage that counts in the expected cost and the report; null if all do
 */
public record Reporting(Currency currency, @Nullable Integer lastStage, EnergyAccounts accounts) {
    private static final int LONGEST_LABEL = 8;

    /** Reads the {@code reporting} object of {@code config.json}. */
    public static Reporting read(CaseFiles files, Stages stages, EnergyAccounts accounts) {
        JsonValue reporting = section(files.requiredJson(ConfigReader.FILE));
        Integer lastStage = reporting.get("last_stage_id").map(stages::resolve).orElse(null);
        return new Reporting(currency(reporting.get("currency")), lastStage, accounts);
    }

    /** Makes the keys known, so that overrides can be checked before the stages are read. */
    static JsonValue section(JsonValue config) {
        JsonValue reporting = config.get("reporting");
        reporting.ignore("currency", "last_stage_id");
        return reporting;
    }

    private static Currency currency(JsonValue json) {
        String label = json.textOr(Currency.DEFAULT.label()).strip();
        if (label.isEmpty() || label.length() > LONGEST_LABEL || label.matches("(?s).*[\\p{C}\\p{Zl}\\p{Zp}].*")) {
            json.error(
                    "bad-currency",
                    "must be 1 to " + LONGEST_LABEL + " printable characters",
                    "such as \"R$\" or \"EUR\"");
        }
        return new Currency(label);
    }
}
