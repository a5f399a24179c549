package io.jusante.io.equipment;

import io.jusante.engine.equipment.thermal.Delivery;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.engine.model.Study;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.registry.EntityKind;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reports deliveries after a study that has no boundary by date, where nothing gives them their worth. */
public final class UnvaluedDeliveries {
    private static final String RULE = "delivery-without-boundary";
    private static final String REMEDY = "set policy.boundary in config.json to a policy that values what follows";

    private UnvaluedDeliveries() {}

    /** Slopes that are taken without their dates would charge an order's fuel again, and know of no fixed delivery. */
    public static void refuseSourceStage(Study study, Findings findings) {
        study.system().all(Thermal.class).stream()
                .filter(thermal -> thermal.postStudy().stream().anyMatch(Delivery::inService))
                .findFirst()
                .ifPresent(thermal -> findings.error(
                        "delivery-by-stage",
                        Config.placeOf("policy.boundary.source_stage"),
                        "takes cuts without their dates, which cannot price what " + describe(thermal)
                                + " delivers after the study",
                        "remove it, and give the path from the case directory"));
    }

    public static void warn(Study study, Findings findings) {
        List<Thermal> thermals = study.system().all(Thermal.class);
        for (int position = 0; position < thermals.size(); position++) {
            Thermal thermal = thermals.get(position);
            firstOrdered(thermal, study.stageCount()).ifPresent(delivery -> warnOfOrders(thermal, delivery, findings));
            for (FixedDelivery fixed : study.initial().pipelines().get(position).postStudy()) {
                if (fixed.mw() != 0) {
                    warnOfFixed(thermal, fixed, findings);
                }
            }
        }
    }

    /** Of the deliveries after the study, the first that the study itself orders. */
    private static Optional<Delivery> firstOrdered(Thermal thermal, int stageCount) {
        return IntStream.range(0, thermal.postStudy().size())
                .filter(index -> !thermal.lead().isFixedBeforeStudy(stageCount + index))
                .mapToObj(thermal.postStudy()::get)
                .filter(Delivery::inService)
                .findFirst();
    }

    private static void warnOfOrders(Thermal thermal, Delivery first, Findings findings) {
        Place place = new Place(PostStudy.FILE.name(), PostStudy.BOUNDS.name() + " for " + describe(thermal));
        String message =
                "orders for %s and later are paid for but worth nothing, so at a positive price they stay at min_mw, here %s"
                        .formatted(
                                first.start(), Wording.number(first.outputMw().min()));
        findings.warning(RULE, place, message, REMEDY);
    }

    private static void warnOfFixed(Thermal thermal, FixedDelivery fixed, Findings findings) {
        Place place = new Place(SystemReader.INITIAL_CONDITIONS.name(), "commitments for " + describe(thermal));
        String message = "the %s MW from %s to %s come after the study, and change nothing in it"
                .formatted(Wording.number(fixed.mw()), fixed.start(), fixed.end());
        findings.warning(RULE, place, message, REMEDY);
    }

    private static String describe(Thermal thermal) {
        return EntityKind.THERMAL.describe(thermal.id(), thermal.name());
    }
}
