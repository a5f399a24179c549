package io.jusante.io.equipment;

import io.jusante.engine.equipment.thermal.Delivery;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.InitialConditions.FixedDelivery;
import io.jusante.engine.model.Study;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.List;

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
                        new Place("config.json", "policy.boundary.source_stage"),
                        "takes cuts without their dates, which cannot price what thermal " + thermal.id() + " ("
                                + thermal.name() + ") delivers after the study",
                        "remove it, and give the path from the case directory"));
    }

    public static void warn(Study study, Findings findings) {
        List<Thermal> thermals = study.system().all(Thermal.class);
        for (int position = 0; position < thermals.size(); position++) {
            Thermal thermal = thermals.get(position);
            String plant = " for thermal " + thermal.id() + " (" + thermal.name() + ")";
            for (int index = 0; index < thermal.postStudy().size(); index++) {
                Delivery delivery = thermal.postStudy().get(index);
                if (delivery.inService() && !thermal.lead().isFixedBeforeStudy(study.stageCount() + index)) {
                    findings.warning(
                            RULE,
                            new Place(PostStudy.FILE.name(), PostStudy.BOUNDS.name() + plant),
                            "orders for " + delivery.start()
                                    + " and later are paid for but worth nothing, so at a positive price they stay at min_mw, here "
                                    + Wording.number(delivery.outputMw().min()),
                            REMEDY);
                    break;
                }
            }
            for (FixedDelivery fixed : study.initial().pipelines().get(position).postStudy()) {
                if (fixed.mw() != 0) {
                    findings.warning(
                            RULE,
                            new Place(SystemReader.INITIAL_CONDITIONS.name(), "commitments" + plant),
                            "the " + Wording.number(fixed.mw()) + " MW from " + fixed.start() + " to " + fixed.end()
                                    + " come after the study, and change nothing in it",
                            REMEDY);
                }
            }
        }
    }
}
