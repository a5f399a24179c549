package io.jusante.engine.stage;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.lp.StageConstraints;
import io.jusante.engine.model.Entity;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.Study;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The most that one more or one less unit of water or power can change a stage's own cost, given its prices. */
final class MarginalCosts {
    private final PowerSystem system;
    private final int position;
    private final Stage stage;
    private final double perMwh;
    private final EquipmentKind.Margins margins;
    private final List<EquipmentKind.Transfer> transfers = new ArrayList<>();
    private final double genericPerHm3;
    private final List<BitSet> reach = new ArrayList<>();

    private MarginalCosts(Study study, int position) {
        this.position = position;
        system = study.system();
        stage = study.stage(position);
        double generic = genericPerUnitHour();
        double dearest = 0;
        for (EquipmentKind<?, ?> kind : Kinds.ALL) {
            dearest = Math.max(dearest, dearestMwh(kind));
            addTransfers(kind);
        }
        perMwh = dearest + generic;
        margins = new EquipmentKind.Margins(position, stage, perMwh, generic * stage.hours());
        // A term may be a flow or a volume.
        genericPerHm3 = generic * (1 / Stage.HM3_PER_M3S_HOUR + stage.hours());
        for (int hydro = 0; hydro < system.hydros().size(); hydro++) {
            reach.add(new BitSet());
            flood(hydro, reach.getLast());
        }
    }

    static MarginalCosts of(Study study, int stage) {
        return new MarginalCosts(study, stage);
    }

    /** The plants that a hydro's water can get to, itself included. */
    BitSet reach(int hydro) {
        return reach.get(hydro);
    }

    /** Of having one hm3 more or less in store through the stage, at the hydro or wherever its water gets to. */
    double perHm3Held(int hydro) {
        return reach(hydro).stream().mapToDouble(this::perHm3HeldAt).sum();
    }

    /** Of releasing one hm3 more or less, all the way down. */
    double perHm3Released(int hydro) {
        return reach(hydro).stream().mapToDouble(this::perHm3Passing).sum();
    }

    /** Whether water that leaves the hydro can be pumped or diverted back to it. */
    boolean circulates(int hydro) {
        return reach(hydro).stream()
                .anyMatch(other -> other != hydro && reach(other).get(hydro));
    }

    EquipmentKind.Margins margins() {
        return margins;
    }

    private void flood(@Nullable Integer hydro, BitSet reached) {
        if (hydro == null || reached.get(hydro)) {
            return;
        }
        reached.set(hydro);
        flood(system.hydros().get(hydro).downstream(), reached);
        flood(system.hydros().get(hydro).diversionTarget(), reached);
        for (EquipmentKind.Transfer transfer : transfers) {
            if (transfer.sourceHydro() == hydro) {
                flood(transfer.destinationHydro(), reached);
            }
        }
    }

    private double perHm3HeldAt(int hydro) {
        HydroStage data = system.hydros().get(hydro).stages().get(position);
        HydroPenalties prices = data.penalties();
        double mwPerHm3 = 0;
        if (data.production() instanceof Production.Planes(List<Production.Plane> planes)) {
            mwPerHm3 = planes.stream()
                    .mapToDouble(plane -> Math.abs(plane.perStoredHm3()))
                    .max()
                    .orElse(0);
        }
        // Evaporation makes a difference in storage fade, but rain on the lake makes it grow, unless that is paid for.
        HydroStage.Evaporation evaporation = data.evaporation();
        double rainM3sPerHm3 = evaporation == null ? 0 : Math.max(0, -evaporation.m3sPerHm3());
        double perHour = mwPerHm3 * (perMwh + prices.generationBelowPerMwh())
                + rainM3sPerHm3 * Math.max(prices.evaporationAbove(), prices.evaporationBelow());
        boolean fills = system.hydros().get(hydro).fillsDeadVolume();
        double belowMinimum = fills ? prices.storageBelowPerHm3() : 0;
        double belowTarget = data.status() == HydroStage.Status.FILLING || data.fillingDeadline()
                ? 2 * prices.fillingTargetPerHm3()
                : 0;
        return perHour * stage.hours() + belowMinimum + belowTarget + genericPerHm3;
    }

    private double perHm3Passing(int hydro) {
        HydroStage data = system.hydros().get(hydro).stages().get(position);
        HydroPenalties prices = data.penalties();
        double mwPerM3s = switch (data.production()) {
            case Production.Constant constant -> constant.mwPerM3s();
            case Production.LinearizedHead head -> head.mwPerM3s();
            case Production.Planes(List<Production.Plane> planes) ->
                planes.stream()
                        .mapToDouble(plane -> Math.abs(plane.perTurbinedM3s()) + Math.abs(plane.perSpilledM3s()))
                        .max()
                        .orElse(0);
        };
        for (EquipmentKind.Transfer transfer : transfers) {
            mwPerM3s += transfer.sourceHydro() == hydro ? transfer.mwPerM3s() : 0;
        }
        double perGeneratedMwh = perMwh + prices.generationBelowPerMwh();
        double flowing = prices.spillage() + prices.diversion() + prices.turbined();
        double limits = prices.turbinedBelow() + prices.outflowBelow() + prices.outflowAbove();
        double losses = Math.max(prices.evaporationAbove(), prices.evaporationBelow())
                + Math.max(prices.withdrawalAbove(), prices.withdrawalBelow());
        double perM3sHour = mwPerM3s * perGeneratedMwh + flowing + limits + losses + prices.addedInflow();
        return perM3sHour / Stage.HM3_PER_M3S_HOUR;
    }

    /** Power can always go unserved or be dumped at its own bus, so most kinds add nothing. */
    private <E extends Entity> double dearestMwh(EquipmentKind<E, ?> kind) {
        return system.all(kind.type()).stream()
                .mapToDouble(entity -> kind.dearestMwh(entity, position))
                .max()
                .orElse(0);
    }

    private <E extends Entity> void addTransfers(EquipmentKind<E, ?> kind) {
        system.all(kind.type()).forEach(entity -> transfers.addAll(kind.transfers(entity)));
    }

    /** What all soft generic rows together can charge for one unit of any quantity over one hour. */
    private double genericPerUnitHour() {
        double total = 0;
        for (StageConstraints.Entry entry :
                StageConstraints.of(system, position).entries()) {
            double penalty = Objects.requireNonNullElse(entry.constraint().penalty(), 0.0);
            Integer block = entry.row().block();
            double scope = block == null ? stage.hours() : stage.hours(block);
            double heaviest = entry.row().terms().stream()
                    .mapToDouble(term -> Math.abs(term.coefficient()) / stage.hours(term.block()))
                    .sum();
            total += penalty * scope * heaviest;
        }
        return total;
    }
}
