package io.jusante.engine.testing;

import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.equipment.battery.Battery;
import io.jusante.engine.equipment.contract.Contract;
import io.jusante.engine.equipment.hydro.HydroKind;
import io.jusante.engine.equipment.line.Line;
import io.jusante.engine.equipment.noncontrollable.NonControllable;
import io.jusante.engine.equipment.pumping.PumpingStation;
import io.jusante.engine.equipment.thermal.Lead;
import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.equipment.thermal.ThermalKind;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.GenericConstraint.Term;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.HydroStage.Status;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Quantity;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Small random studies that draw on every feature of the model, and whose stage LPs are always feasible unless asked otherwise. */
public final class RandomStudies {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Random random;
    private final boolean hardLimits;
    private final List<Stage> stages;
    private final int buses;
    private final int hydroCount;
    private final int sourceCount;
    private final NegativeInflows treatment;
    private final boolean multiplicative;
    private final List<Hydro> hydros;

    private RandomStudies(long seed, boolean hardLimits) {
        this.hardLimits = hardLimits;
        random = new Random(new SplittableRandom(seed).nextLong());
        boolean averse = random.nextBoolean();
        stages = list(2 + random.nextInt(3), stage -> stage(stage, averse));
        buses = 1 + random.nextInt(2);
        hydroCount = 1 + random.nextInt(3);
        sourceCount = random.nextInt(3);
        treatment = oneOf(List.of(NegativeInflows.values()));
        multiplicative = new SplittableRandom(~seed).nextBoolean();
        hydros = RandomTravel.addTo(list(hydroCount, this::hydro), stages, seed);
    }

    public static Study study(long seed) {
        return new RandomStudies(seed, false).study();
    }

    /** With limits that earlier stages must prepare for, and that at times no policy can keep. */
    public static Study withHardLimits(long seed) {
        return new RandomStudies(seed, true).study();
    }

    private Study study() {
        List<Thermal> thermals = list(1 + random.nextInt(3), this::thermal);
        PowerSystem equipment = PowerSystem.of(List.of(
                list(buses, this::bus),
                list(buses - 1, this::line),
                hydros,
                thermals,
                list(sourceCount, this::source),
                list(hydroCount > 1 && chance(0.4) ? 1 : 0, this::station),
                list(random.nextInt(3), this::contract),
                list(chance(0.5) ? 0 : 1 + random.nextInt(2), this::battery)));
        PowerSystem system = equipment.with(
                list(random.nextInt(3), id -> hard(0.6) ? hardConstraint(id) : constraint(id, equipment)));
        InitialConditions initial = new InitialConditions(
                list(hydroCount, hydro -> initialStorage(hydros.get(hydro))),
                list(thermals.size(), thermal -> pipeline(thermals.get(thermal))));
        return new Study(new Horizon(stages, null), system, initial, uncertainty());
    }

    private Stage stage(int id, boolean averse) {
        LocalDate start = LocalDate.of(2030, 1 + id, 1);
        List<Stage.Block> blocks =
                list(1 + random.nextInt(3), block -> new Stage.Block("B" + block, between(100, 300)));
        RiskAversion risk = averse ? new RiskAversion(between(0.1, 1), between(0, 1)) : RiskAversion.NEUTRAL;
        return new Stage(id, start, start.plusMonths(1), id, blocks, chance(0.25), between(0.9, 1), risk);
    }

    private Bus bus(int id) {
        List<Bus.DeficitTier> tiers =
                List.of(new Bus.DeficitTier(between(5, 20), 800), new Bus.DeficitTier(INFINITY, between(1000, 3000)));
        return new Bus(id, "bus" + id, tiers, byStage(_ -> between(0.01, 5)));
    }

    private Line line(int id) {
        List<Line.AtStage> data = byStage(stage -> new Line.AtStage(
                chance(0.9),
                between(0.1, 2),
                byBlock(stage, _ -> between(0, 60)),
                byBlock(stage, _ -> between(0, 60))));
        return new Line(id, "line" + id, 0, 1, chance(0.5) ? 0 : between(0, 0.1), data);
    }

    private Thermal thermal(int id) {
        List<Thermal.AtStage> data = byStage(stage -> {
            Range output = new Range(chance(0.3) ? between(0, 15) : 0, between(15, 70));
            return new Thermal.AtStage(chance(0.9), chance(0.5) ? 150 : between(20, 400), byBlock(stage, _ -> output));
        });
        Thermal plant = new Thermal(id, "thermal" + id, random.nextInt(buses), 0, data);
        return chance(0.4) ? RandomLeads.of(plant, stages, random) : plant;
    }

    private InitialConditions.Pipeline pipeline(Thermal thermal) {
        Lead lead = thermal.lead();
        Double firstOrder = lead.at(0) > 0 && lead.at(0) < stages.size() && chance(0.3)
                ? Double.valueOf(commitment(thermal, lead.at(0)))
                : null;
        return new InitialConditions.Pipeline(
                list(lead.stages(), stage -> lead.isFixedBeforeStudy(stage) ? commitment(thermal, stage) : 0),
                firstOrder);
    }

    private double commitment(Thermal thermal, int stage) {
        if (stage >= stages.size() || !thermal.stages().get(stage).inService()) {
            return 0;
        }
        Range output = thermal.stages().get(stage).outputMw().getFirst();
        return between(output.min(), output.max());
    }

    private NonControllable source(int id) {
        List<NonControllable.AtStage> data = byStage(_ -> new NonControllable.AtStage(chance(0.9), between(0.1, 30)));
        return new NonControllable(id, "wind" + id, random.nextInt(buses), chance(0.6), data);
    }

    private PumpingStation station(int id) {
        List<PumpingStation.AtStage> data = byStage(stage -> {
            boolean present = status(0, stage) != Status.ABSENT && status(1, stage) != Status.ABSENT;
            Range flow = new Range(treatment.sellsWater() && chance(0.3) ? 2 : 0, between(5, 30));
            return new PumpingStation.AtStage(present && chance(0.9), byBlock(stage, _ -> flow));
        });
        return new PumpingStation(id, "pump" + id, random.nextInt(buses), 1, 0, between(0.3, 1.5), data);
    }

    private Contract contract(int id) {
        boolean imports = random.nextBoolean();
        List<Contract.AtStage> data = byStage(stage -> new Contract.AtStage(
                chance(0.9),
                byBlock(stage, _ -> new Range(chance(0.3) ? 3 : 0, between(5, 60))),
                byBlock(stage, _ -> between(20, 500) * (imports ? 1 : -1))));
        Contract.Direction direction = imports ? Contract.Direction.IMPORT : Contract.Direction.EXPORT;
        return new Contract(id, "contract" + id, random.nextInt(buses), direction, data);
    }

    private Battery battery(int id) {
        Range energy =
                new Range(chance(0.5) ? between(0, 500) : 0, chance(0.5) ? between(500, 900) : between(5000, 20_000));
        List<Battery.AtStage> data = byStage(stage -> {
            double raised = stage > 0 && hard(0.3) ? between(0, energy.width()) : 0;
            return new Battery.AtStage(
                    chance(0.85),
                    new Range(energy.min() + raised, energy.max()),
                    byBlock(stage, _ -> between(0, 30)),
                    byBlock(stage, _ -> between(0, 30)),
                    chance(0.5) ? between(0, 40) : 0);
        });
        double initial = between(energy.min(), energy.max());
        return new Battery(
                id,
                "battery" + id,
                random.nextInt(buses),
                initial,
                between(0.6, 1),
                between(0.6, 1),
                between(0.02, 2),
                data);
    }

    private Hydro hydro(int id) {
        Integer downstream = id + 1 < hydroCount && chance(0.8) ? Integer.valueOf(id + 1) : null;
        Integer diversion = id + 1 < hydroCount && chance(0.3) ? Integer.valueOf(hydroCount - 1) : null;
        boolean fills = chance(0.2);
        int entry = fills || chance(0.15) ? 1 + random.nextInt(2) : 0;
        int fillingStart = fills ? random.nextInt(entry) : entry;
        int exit = chance(0.15) ? stages.size() - 1 : stages.size();
        double floor = between(10, 50);
        double useful = chance(0.25) ? 0 : between(20, 200);
        RandomUnitGroups groups = new RandomUnitGroups(Double.doubleToLongBits(floor), buses);
        List<HydroStage> data = byStage(stage -> {
            Status status = stage < fillingStart || stage >= exit
                    ? Status.ABSENT
                    : stage < entry ? Status.FILLING : Status.OPERATING;
            return new HydroStage(
                    status,
                    storage(floor, useful, stage),
                    groups.split(limits(stage, diversion != null)),
                    chance(0.7) ? between(0, 20) : 0,
                    status == Status.FILLING && stage == entry - 1,
                    groups.fillingFloorHm3(status, floor),
                    chance(0.4) ? between(-5, 10) : 0,
                    production(),
                    chance(0.3) ? evaporation(stages.get(stage).chronological() && id != 1) : null,
                    penalties());
        });
        return new Hydro(
                id,
                "hydro" + id,
                random.nextInt(buses),
                downstream,
                diversion,
                fills,
                chance(0.7),
                data,
                0,
                List.of(),
                groups.severalCells());
    }

    private Range storage(double floor, double useful, int stage) {
        double room = useful * between(0.7, 1);
        double raised = stage > 0 && hard(0.6) ? between(room / 2, room) : 0;
        return new Range(floor + raised, floor + room);
    }

    private List<HydroStage.Limits> limits(int stage, boolean diverts) {
        boolean byBlock = chance(0.3);
        HydroStage.Limits common = limits(diverts);
        return byBlock(stage, _ -> byBlock ? limits(diverts) : common);
    }

    private HydroStage.Limits limits(boolean diverts) {
        return new HydroStage.Limits(
                new Range(chance(0.2) ? between(0, 20) : 0, between(20, 100)),
                new Range(chance(0.6) ? between(0, 50) : 0, chance(0.15) ? between(50, 90) : INFINITY),
                new Range(chance(0.2) ? between(0, 20) : 0, between(20, 100)),
                spillage(),
                diverts ? Range.upTo(between(0, 30)) : Range.ZERO);
    }

    private Range spillage() {
        if (hard(0.08)) {
            return new Range(between(0, 5), between(10, 80));
        }
        return treatment.sellsWater() && chance(0.1) ? Range.atLeast(1) : Range.NON_NEGATIVE;
    }

    private Production production() {
        if (chance(0.08)) {
            return RandomHulls.draw(random);
        }
        if (chance(0.2)) {
            // Spilling lowers the planes so little that they stay above zero.
            return new Production.Planes(list(
                    2,
                    _ -> new Production.Plane(
                            between(2, 20), between(0, 0.05), between(0.3, 1.2), -between(0, 0.001))));
        }
        double productivity = chance(0.05) ? 0 : between(0.3, 1.5);
        return chance(0.2)
                ? new Production.LinearizedHead(productivity, 80, 0.001)
                : new Production.Constant(productivity);
    }

    private HydroStage.Evaporation evaporation(boolean byBlock) {
        double sign = chance(0.3) ? -1 : 1;
        return new HydroStage.Evaporation(sign * between(0, 2), sign * between(0, 0.01), byBlock);
    }

    private HydroPenalties penalties() {
        double[] small = random.doubles(3, 0.01, 1).toArray();
        double[] large = random.doubles(8, 50, 1500).toArray();
        // Now and then a violation is the cheap way out, which no shortcut in the LP may overlook.
        large[random.nextInt(large.length)] *= chance(0.3) ? 1e-4 : 1;
        return new HydroPenalties(
                small[0],
                small[1],
                chance(0.5) ? small[2] : 0,
                between(1e4, 2e5),
                between(1e4, 4e5),
                large[0],
                large[1],
                large[2],
                large[3],
                large[4],
                large[5],
                large[6],
                large[7],
                between(300, 9000));
    }

    private double initialStorage(Hydro hydro) {
        Range storage = hydro.stages().getFirst().storageHm3();
        return hydro.fillsDeadVolume() ? between(0, storage.min()) : between(storage.min(), storage.max());
    }

    private GenericConstraint constraint(int id, PowerSystem system) {
        boolean hard = chance(0.2);
        List<GenericConstraint.Row> rows = new ArrayList<>();
        for (int stage = 0; stage < stages.size(); stage++) {
            int blocks = stages.get(stage).blockCount();
            Integer block = random.nextBoolean() ? null : Integer.valueOf(random.nextInt(blocks));
            double bound = between(0, 80);
            if (hard) {
                Term turbined = new Term(1, HydroKind.TURBINED, random.nextInt(hydroCount), random.nextInt(blocks));
                rows.add(new GenericConstraint.Row(stage, block, List.of(turbined), Range.atMost(bound)));
            } else if (chance(0.8)) {
                List<Range> senses = List.of(Range.atLeast(bound), Range.atMost(bound), Range.exactly(bound));
                List<Term> terms =
                        list(1 + random.nextInt(3), _ -> RandomUnitGroups.atSomeBus(term(system, blocks), hydros));
                rows.add(new GenericConstraint.Row(stage, block, terms, oneOf(senses)));
            }
        }
        return new GenericConstraint(id, "rule" + id, hard ? null : Double.valueOf(between(1, 600)), rows);
    }

    private GenericConstraint hardConstraint(int id) {
        List<Quantity> needs = List.of(
                HydroKind.OUTFLOW, HydroKind.STORAGE, HydroKind.GENERATION, HydroKind.INFLOW, ThermalKind.GENERATION);
        int stage = 1 + random.nextInt(stages.size() - 1);
        List<Term> terms = list(1 + random.nextInt(2), _ -> {
            Quantity quantity = oneOf(needs);
            int entity = quantity.equals(ThermalKind.GENERATION) ? 0 : random.nextInt(hydroCount);
            return new Term(between(0.5, 2), quantity, entity, 0);
        });
        Range bounds = chance(0.8) ? Range.atLeast(between(20, 120)) : Range.atMost(between(30, 120));
        return new GenericConstraint(
                id, "limit" + id, null, List.of(new GenericConstraint.Row(stage, 0, terms, bounds)));
    }

    private Term term(PowerSystem system, int blocks) {
        while (true) {
            Quantity quantity = oneOf(Kinds.QUANTITIES);
            int entities = system.all(quantity.owner()).size();
            if (entities > 0) {
                return new Term(between(-1, 2), quantity, random.nextInt(entities), random.nextInt(blocks));
            }
        }
    }

    private Uncertainty uncertainty() {
        // Truncation is not convex in the lags, and without it or a penalty inflows must stay positive.
        int lags = treatment.truncates() ? 0 : random.nextInt(3);
        int sums = lags > 0 && chance(0.3) ? 1 : 0;
        double[][] memory = list(lags + sums, _ -> values(hydroCount, 10, 60)).toArray(double[][]::new);
        return new Uncertainty(lags, sums, memory, treatment, byStage(stage -> stageUncertainty(stage, lags, sums)));
    }

    private StageUncertainty stageUncertainty(int stage, int lags, int sums) {
        return new StageUncertainty(
                multiplicative ? multiplicativeInflow(lags) : additiveInflow(lags),
                sums == 0 ? MemoryTransition.shift(lags) : halfPeriod(lags, stage % 2 == 1),
                list(
                        buses,
                        _ -> new Profile(
                                between(40, 160), 15, Range.NON_NEGATIVE, byBlock(stage, _ -> between(0.6, 1.4)))),
                list(sourceCount, _ -> new Profile(0.5, 0.4, Range.upTo(1), byBlock(stage, _ -> between(10, 90)))),
                list(
                        1 + random.nextInt(3),
                        _ -> new Noise(
                                values(hydroCount, -1.5, 1.5), values(buses, -2, 2), values(sourceCount, -2, 2))));
    }

    private InflowEquation additiveInflow(int lags) {
        double[][] weights = list(lags, _ -> values(hydroCount, -0.05, 0.4)).toArray(double[][]::new);
        double spread = treatment == NegativeInflows.NONE && !hard(0.4) ? 8 : 50;
        return new InflowEquation(values(hydroCount, 25, 60), weights, values(hydroCount, 0, spread));
    }

    private InflowEquation multiplicativeInflow(int lags) {
        double[][] weights = list(lags, _ -> values(hydroCount, 0, 0.5)).toArray(double[][]::new);
        double[] floor = treatment.sellsWater() ? values(hydroCount, -20, 0) : values(hydroCount, 0, 10);
        return new InflowEquation(values(hydroCount, 15, 50), weights, values(hydroCount, 0, 0.8), floor);
    }

    /** Two stages to a period: the first adds to the period's sum, and the second turns that into the newest lag. */
    private static MemoryTransition halfPeriod(int lags, boolean closes) {
        double[][] fromMemory = new double[lags + 1][lags + 1];
        double[] fromInflow = new double[lags + 1];
        for (int slot = 0; slot <= lags; slot++) {
            if (!closes) {
                fromMemory[slot][slot] = 1;
            } else if (slot < lags) {
                fromMemory[slot][slot == 0 ? lags : slot - 1] = 1;
            }
        }
        fromInflow[closes ? 0 : lags] = 0.5;
        return new MemoryTransition(fromMemory, fromInflow);
    }

    private Status status(int hydro, int stage) {
        return hydros.get(hydro).stages().get(stage).status();
    }

    private <T> List<T> byStage(IntFunction<T> make) {
        return list(stages.size(), make);
    }

    private <T> List<T> byBlock(int stage, IntFunction<T> make) {
        return list(stages.get(stage).blockCount(), make);
    }

    private static <T> List<T> list(int count, IntFunction<T> make) {
        return IntStream.range(0, count).mapToObj(make).toList();
    }

    private double[] values(int count, double least, double most) {
        return random.doubles(count, least, most).toArray();
    }

    private double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private boolean hard(double probability) {
        return hardLimits && chance(probability);
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
