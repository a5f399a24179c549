package io.jusante.io.newave.convert;

import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Prices;
import io.jusante.io.newave.deck.Ree;
import io.jusante.io.newave.deck.StorageCurves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes the soft limits on storage: each REE's curve of least stored energy, and each plant's VMINP and rising VMINT. */
final class StorageConstraints {
    private StorageConstraints() {}

    static void write(Conversion conversion, ViolationCosts costs, ConstraintFiles files) {
        StorageCurves curves = conversion.deck().curves();
        for (Ree ree : conversion.deck().rees()) {
            double[] percent = curves.percentByRee().get(ree.code());
            double price = curves.priceByRee().getOrDefault(ree.code(), costs.perMwh(Prices.Keyword.VOLMIN));
            if (percent != null && price > 0 && Arrays.stream(percent).anyMatch(it -> it > 0)) {
                addCurve(conversion, ree, percent, price, files);
                conversion
                        .notes()
                        .approximated("The curves of stored energy are linear in the volumes"
                                + (curves.chargedOnce()
                                        ? ", and are charged each month where the deck charges only the largest violation"
                                        : ""));
            }
        }
        for (Hydro hydro : conversion.rivers().real()) {
            List<String> terms = List.of(storage(hydro));
            files.add(
                    "vminp_" + hydro.code(),
                    terms,
                    ">=",
                    costs.softStorage(hydro),
                    minimums(conversion, hydro, stage -> hydro.valueOr(Hydro.Dated.VMINP, stage, 0)));
            List<ConstraintFiles.Bound> rising =
                    minimums(conversion, hydro, StorageLimits.of(hydro, conversion.stages())::pricedMinimum);
            if (!rising.isEmpty()) {
                files.add("vmint_" + hydro.code(), terms, ">=", costs.risingMinimum(hydro), rising);
                conversion
                        .notes()
                        .approximated(
                                "A VMINT that rises above the initial storage or an earlier VMINT needs rain, so from then on it may be missed at a price",
                                hydro.entry().label());
            }
        }
    }

    private static List<ConstraintFiles.Bound> minimums(Conversion conversion, Hydro hydro, IntToDoubleFunction hm3) {
        return IntStream.range(0, conversion.stages())
                .filter(hydro::isInService)
                .mapToObj(stage ->
                        new ConstraintFiles.Bound(stage, ConstraintFiles.WHOLE_STAGE, hm3.applyAsDouble(stage)))
                .filter(bound -> bound.value() > hydro.reservoir().minHm3())
                .toList();
    }

    /** The slack is in MWmonth and is charged by the hour, so its price is that of a MWh. */
    private static void addCurve(
            Conversion conversion, Ree ree, double[] percent, double price, ConstraintFiles files) {
        Map<Integer, double[]> productivities = new ReeEnergy(conversion, ree.code()).storageWeights();
        String name = "curve_ree_" + ree.code();
        List<String> terms = new ArrayList<>();
        double[] least = new double[conversion.stages()];
        for (Hydro hydro : conversion.rivers().real()) {
            double[] productivity = productivities.get(hydro.code());
            if (productivity != null) {
                double[] weights = Arrays.stream(productivity)
                        .map(it -> it / Productivities.HM3_PER_M3S_MONTH)
                        .toArray();
                terms.add(files.term(name + "_hydro_" + hydro.code(), weights, storage(hydro)));
                Arrays.setAll(
                        least,
                        stage -> least[stage]
                                + weights[stage] * hydro.reservoir().volumeAt(percent[stage]));
            }
        }
        List<ConstraintFiles.Bound> bounds = IntStream.range(0, conversion.stages())
                .filter(stage -> percent[stage] > 0)
                .mapToObj(stage -> new ConstraintFiles.Bound(stage, ConstraintFiles.WHOLE_STAGE, least[stage]))
                .toList();
        files.add(name, terms, ">=", price, bounds);
    }

    private static String storage(Hydro hydro) {
        return "hydro_storage(" + hydro.code() + ")";
    }
}
