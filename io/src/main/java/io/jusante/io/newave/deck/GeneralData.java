package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code dger.dat}. Its first lines are known by their number, and the later ones by their label. */
final class GeneralData {
    private static final int NUMBERED_LINES = 64;
    private static final int MOST_LINES = 500;
    private static final int MOST_YEARS = 50;
    private static final List<Integer> UNSUPPORTED_LINES = List.of(32, 35, 36, 38, 39, 58, 60);
    private static final List<String> UNSUPPORTED_LABELS = List.of(
            "REST. EMISSAO GEE",
            "REST. FORNEC. GAS",
            "GERACAO EOLICA",
            "REST.LPP",
            "FCF POS ESTUDO",
            "ESTACOES BOMBEAMENTO",
            "CANAL DE DESVIO",
            "REST.HID.");

    /** The switches that have a line's number. */
    enum Switch {
        STORAGE_BY_PLANT(22),
        LOSSES(37),
        BLOCKS_BY_YEAR(40),
        WITHDRAWALS(41),
        STORAGE_CURVE(43),
        FLOW_GROUPS(47),
        ADDITIONAL_LOAD(51),
        GNL(55),
        MINIMUM_GENERATION(57),
        IGNORE_MINIMUM_OUTFLOW(63),
        ELECTRIC_LIMITS(64);

        private final int line;

        Switch(int line) {
            this.line = line;
        }
    }

    private final String fileName;
    private final List<Line> lines = new ArrayList<>();

    GeneralData(TextFile file) {
        fileName = file.name();
        while (lines.size() < NUMBERED_LINES || (file.hasNext() && lines.size() < MOST_LINES)) {
            lines.add(file.next());
        }
    }

    Line line(int number) {
        return lines.get(number - 1);
    }

    Field value(int number, String noun) {
        return line(number).field(22, 25, noun);
    }

    Field decimal(int number, String noun) {
        return line(number).field(22, 26, noun);
    }

    boolean isOn(Switch choice) {
        return setting(line(choice.line), 1) == 1;
    }

    /** The value on the line whose label starts so; 0 if there is none. */
    int labelled(String label, int most) {
        return labelledLines(label).findFirst().map(line -> setting(line, most)).orElse(0);
    }

    /** Given a number of post-study years, takes that in place of the deck's. */
    Horizon horizon(@Nullable Integer postYears) {
        value(3, "the number of months in a stage").integer(1, 1);
        Field before = value(8, "the number of years before the study");
        if (before.integerOrZero(9999) > 0) {
            before.error("unsupported", "only a study that starts from given storages can be imported");
        }
        Field years = value(4, "the number of years");
        int months = 12 * years.integer(1, MOST_YEARS);
        int after = Objects.requireNonNullElse(postYears, postYears());
        Field firstYear = value(7, "the first year");
        firstYear.integer(1900, 2200);
        return Period.date(value(6, "the first month"), firstYear)
                .filter(_ -> years.isSound())
                .map(first -> new Horizon(first, months - first.getMonthValue() + 1, after))
                .orElse(Horizon.EMPTY);
    }

    int postYears() {
        return value(9, "the number of years after the study").integerOrZero(MOST_YEARS);
    }

    void noteUnsupportedSwitches(Notes notes) {
        Stream.concat(
                        UNSUPPORTED_LINES.stream().map(this::line),
                        UNSUPPORTED_LABELS.stream().flatMap(this::labelledLines))
                .filter(line -> setting(line, 9999) != 0)
                .forEach(line -> notes.unsupported(
                        "Switches that are on in " + fileName + ", and have no effect here", line.text(1, 21)));
    }

    private Stream<Line> labelledLines(String label) {
        return lines.stream()
                .skip(NUMBERED_LINES)
                .filter(line -> squeezed(line.text(1, 21)).startsWith(squeezed(label)));
    }

    private static String squeezed(String label) {
        return label.replace(" ", "").toUpperCase(Locale.ROOT);
    }

    private static int setting(Line line, int most) {
        return line.field(22, 25, "the switch " + line.text(1, 21)).integerOrZero(most);
    }
}
