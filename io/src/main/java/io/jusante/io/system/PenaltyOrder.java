package io.jusante.io.system;

import io.jusante.engine.model.Bus;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.system.HydroPrices.Price;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Warns where prices leave their usual order: filling target, storage violation, dearest deficit tier, the other
 * violations, then spillage and diversion. Each file gets at most one warning.
 */
final class PenaltyOrder {

    private static final List<HydroPrice> OTHER_VIOLATIONS = List.of(
            HydroPrice.TURBINED_BELOW,
            HydroPrice.OUTFLOW_BELOW,
            HydroPrice.OUTFLOW_ABOVE,
            HydroPrice.GENERATION_BELOW,
            HydroPrice.EVAPORATION_ABOVE,
            HydroPrice.EVAPORATION_BELOW,
            HydroPrice.WITHDRAWAL_ABOVE,
            HydroPrice.WITHDRAWAL_BELOW);

    /** Evaporation and withdrawals are not among them: pricing those above deficit, so that they always hold, is usual. */
    private static final List<HydroPrice> OPERATING_LIMITS = List.of(
            HydroPrice.TURBINED_BELOW, HydroPrice.OUTFLOW_BELOW, HydroPrice.OUTFLOW_ABOVE, HydroPrice.GENERATION_BELOW);

    private record Breach(Price higher, Price lower) {}

    private record Example(Place place, List<Breach> breaches, int others) {}

    private final Price dearestDeficit;
    private final Map<String, Example> byFile = new LinkedHashMap<>();

    PenaltyOrder(List<Bus> buses, HydroPrices global) {
        double dearest = buses.stream()
                .flatMap(bus -> bus.deficitTiers().stream())
                .mapToDouble(Bus.DeficitTier::costPerMwh)
                .max()
                .orElse(Double.NaN);
        dearestDeficit = new Price("the dearest deficit cost", dearest);
        note(() -> Place.of(Penalties.FILE.name()), breaches(global));
    }

    /** Notes the breaches that a level adds to those of the level that it overrides. */
    void check(Supplier<Place> place, HydroPrices level, HydroPrices overridden) {
        List<Breach> added = breaches(level);
        if (!added.isEmpty()) {
            added.removeAll(breaches(overridden));
        }
        note(place, added);
    }

    void report(Findings findings) {
        for (Example example : byFile.values()) {
            String message = example.breaches().stream()
                    .map(breach -> breach.higher() + " is not above " + breach.lower())
                    .collect(Collectors.joining("; "));
            findings.warning(
                    "penalty-order",
                    example.place(),
                    message + (example.others() > 0 ? " (" + example.others() + " more entries are out of order)" : ""),
                    "the usual order is filling target > storage violation > deficit > other violations > spillage");
        }
    }

    private void note(Supplier<Place> where, List<Breach> breaches) {
        if (!breaches.isEmpty()) {
            Place place = where.get();
            byFile.merge(
                    place.file(),
                    new Example(place, breaches, 0),
                    (first, _) -> new Example(first.place(), first.breaches(), first.others() + 1));
        }
    }

    private List<Breach> breaches(HydroPrices prices) {
        Comparator<Price> byValue = Comparator.comparingDouble(Price::value);
        List<Price> violations = OTHER_VIOLATIONS.stream().map(prices::get).toList();
        List<Price> limits = OPERATING_LIMITS.stream().map(prices::get).toList();
        List<Price> releases = List.of(prices.get(HydroPrice.SPILLAGE), prices.get(HydroPrice.DIVERSION));
        Price storage = prices.get(HydroPrice.STORAGE_BELOW);
        return Stream.of(
                        new Breach(prices.get(HydroPrice.FILLING_TARGET), storage),
                        new Breach(storage, dearestDeficit),
                        new Breach(dearestDeficit, Collections.max(limits, byValue)),
                        new Breach(Collections.min(violations, byValue), Collections.max(releases, byValue)))
                .filter(pair -> pair.higher().value() <= pair.lower().value())
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
