package io.jusante.io.newave.convert;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.engine.production.PowerFunction;
import io.jusante.engine.production.TailraceFamilies;
import io.jusante.engine.production.TailraceFamilies.Family;
import io.jusante.engine.production.TailraceFamilies.Segment;
import io.jusante.io.newave.deck.Hydro;
import io.jusante.io.newave.deck.Powerhouse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes what a case needs to fit its own FPHA: losses, efficiencies, tailrace curves and reference volumes. */
final class FphaFiles {

    /** Planes merge if they differ by under 0.5% of the plant's power, as a root mean square. */
    private static final double MERGING_PERCENT = 0.0025;

    private static final int MERGING_SAMPLES = 100;

    private final Conversion conversion;
    private final CaseContent.Rows curves;

    FphaFiles(Conversion conversion, ObjectNode models) {
        this.conversion = conversion;
        curves = conversion
                .content()
                .table(
                        "system/tailrace_curves",
                        "hydro_id",
                        "family_id",
                        "downstream_reference_level_m",
                        "segment_id",
                        "outflow_min_m3s",
                        "outflow_max_m3s",
                        "coefficient_0",
                        "coefficient_1",
                        "coefficient_2",
                        "coefficient_3",
                        "coefficient_4");
        models.putObject("fpha_plane_reduction")
                .put("method", "distance")
                .put("tolerance_pct", MERGING_PERCENT)
                .put("n_samples", MERGING_SAMPLES);
    }

    /** Gives the plant's {@code fpha_config}, unless it keeps a productivity. */
    Optional<ObjectNode> add(Hydro hydro, ObjectNode plant) {
        Powerhouse powerhouse = hydro.powerhouse();
        double efficiency = powerhouse.specificProductivity() / PowerFunction.MW_PER_M3S_AND_METRE;
        PlantStage first = new PlantStage(hydro, 0);
        if (IntStream.range(0, conversion.stages()).noneMatch(stage -> new PlantStage(hydro, stage).hasTurbines())
                || first.productivityAt(100) <= 0) {
            return Optional.empty();
        }
        if (hydro.dated().containsKey(Hydro.Dated.CFUGA)
                || hydro.dated().containsKey(Hydro.Dated.CMONT)
                || efficiency > 1) {
            note("Hydros with CFUGA, CMONT or an efficiency above 1 keep a productivity", hydro);
            return Optional.empty();
        }
        Optional<TailraceFamilies> families = families(hydro);
        if (families.isEmpty() && hydro.reservoir().usefulHm3() == 0) {
            return Optional.empty();
        }
        families.ifPresentOrElse(
                found -> addCurves(hydro, found),
                () -> note("Reservoirs without tailrace curves are fitted at their mean tailrace level", hydro));
        plant.withObjectProperty("generation").put("model", "fpha");
        plant.putObject("tailrace")
                .put("type", "polynomial")
                .putArray("coefficients")
                .add(powerhouse.meanTailraceM());
        ObjectNode losses = plant.putObject("hydraulic_losses");
        if (powerhouse.lossInPercent()) {
            losses.put("type", "factor").put("value", powerhouse.loss() / 100);
        } else {
            losses.put("type", "constant").put("value_m", powerhouse.loss());
        }
        plant.putObject("efficiency").put("type", "constant").put("value", efficiency);
        return Optional.of(plant.objectNode()
                .put("source", "convex_hull")
                .put("spillage_fit_max_m3s", powerhouse.spillRaisesTailrace() ? largestFlowM3s(hydro) : 0));
    }

    /** To the plant's choices by stage, if they matter. */
    void addReferenceVolumes(Hydro hydro, List<ObjectNode> choices) {
        double[] volumes = conversion.deck().tailwater().referenceVolumesHm3().get(hydro.code());
        if (hydro.reservoir().usefulHm3() == 0 || !backsUpRiver(hydro)) {
            return;
        }
        for (int stage = 0; stage < choices.size(); stage++) {
            double hm3 = volumes == null
                    ? Double.NaN
                    : volumes[conversion.deck().horizon().source(stage, true)];
            if (Double.isNaN(hm3)) {
                note("Reservoirs without a reference volume back the river up as if 65% full", hydro);
            } else {
                choices.get(stage).putObject("reference_volume").put("volume_hm3", hm3);
            }
        }
    }

    /** Whether the plant's level chooses among the curves of a plant above it. */
    private boolean backsUpRiver(Hydro hydro) {
        return conversion.rivers().upstream(hydro).stream()
                .map(above -> conversion.deck().tailwater().curves().get(above.code()))
                .anyMatch(found -> found != null && found.families().size() > 1);
    }

    /** Up to the end of the fitted spillage a plant can spill with its turbines stopped, so that is the worst flood. */
    private double largestFlowM3s(Hydro hydro) {
        double[] natural = Objects.requireNonNull(
                conversion.deck().flows().history().get(hydro.entry().gauge()));
        return Math.max(0, Arrays.stream(natural).max().orElse(0));
    }

    private Optional<TailraceFamilies> families(Hydro hydro) {
        TailraceFamilies found = conversion.deck().tailwater().curves().get(hydro.code());
        if (found != null && !found.families().stream().allMatch(Family::isContinuous)) {
            conversion
                    .notes()
                    .unsupported(
                            "Tailrace curves whose segments do not meet are left out",
                            hydro.entry().label());
            return Optional.empty();
        }
        return Optional.ofNullable(found);
    }

    private void addCurves(Hydro hydro, TailraceFamilies found) {
        int familyId = 0;
        for (Family family : found.families()) {
            familyId++;
            int segmentId = 0;
            for (Segment segment : family.segments()) {
                List<Object> cells = new ArrayList<>(List.of(
                        hydro.code(),
                        familyId,
                        family.downstreamLevelM(),
                        ++segmentId,
                        segment.minOutflowM3s(),
                        segment.maxOutflowM3s()));
                Arrays.stream(segment.level().coefficients()).forEach(cells::add);
                curves.add(cells.toArray());
            }
        }
    }

    private void note(String remark, Hydro hydro) {
        conversion.notes().approximated(remark, hydro.entry().label());
    }
}
