package io.jusante.io.newave.deck;

import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** {@code penalid.dat}: the prices of violations, in R$/MWh. */
public final class Prices {
    public enum Keyword {
        DESVIO,
        VAZMIN,
        VOLMIN,
        TURBMN,
        TURBMX,
        GHMIN,
        ELETRI,
        INTMIN
    }

    private static final int ALL_REES = 0;

    private final Map<Keyword, Map<Integer, Double>> byRee = new EnumMap<>(Keyword.class);

    static Prices read(Reading reading) {
        TextFile file = reading.open(FileIndex.Entry.PENALID).skip(2);
        Prices prices = new Prices();
        while (file.continuesBeforeEndOr("9999")) {
            Line line = file.next();
            String name = line.field(2, 7, "the keyword").upperCase();
            Stream.of(Keyword.values())
                    .filter(keyword -> keyword.name().equals(name))
                    .findFirst()
                    .ifPresentOrElse(
                            keyword -> prices.add(keyword, line, reading.notes()),
                            () -> reading.notes()
                                    .unsupported("Keywords in " + file.name() + " that have no effect here", name));
        }
        return prices;
    }

    /** The price for all REEs, or else the highest for any. */
    public Optional<Double> of(Keyword keyword) {
        Map<Integer, Double> prices = byRee.getOrDefault(keyword, Map.of());
        return Optional.ofNullable(prices.get(ALL_REES))
                .or(() -> prices.values().stream().max(Comparator.naturalOrder()));
    }

    public Optional<Double> of(Keyword keyword, int ree) {
        return Optional.ofNullable(byRee.getOrDefault(keyword, Map.of()).get(ree))
                .or(() -> of(keyword));
    }

    private void add(Keyword keyword, Line line, Notes notes) {
        Field second = line.field(25, 32, "the second price");
        if ((!second.isBlank() && second.nonNegative() > 0)
                || line.field(43, 44, "the block").integerOrZero(99) > 0) {
            notes.approximated(
                    "Penalties by block or in two tiers take their highest first-tier price", keyword.name());
        }
        double price = line.field(15, 22, "the price").nonNegative();
        byRee.computeIfAbsent(keyword, _ -> new HashMap<>())
                .merge(line.field(37, 39, "the REE").integerOrZero(999), price, Math::max);
    }
}
