package io.jusante.engine.testing;

import io.jusante.engine.equipment.thermal.Thermal;
import io.jusante.engine.model.Bus;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.Hydro;
import io.jusante.engine.model.HydroPenalties;
import io.jusante.engine.model.HydroStage;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.PowerSystem;
import io.jusante.engine.model.Production;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A study small enough to solve by hand: one bus with 100 MW of load, one dam of productivity 1, and a thermal plant
 * of 60 MW at 50 $/MWh; beyond that, deficit at 1,000 $/MWh. A stage has 250 hours, so 1 m3/s is 0.9 hm3.
 */
public final class OneDam {
    public static final double HOURS = 250;

    private final List<double[]> inflows = new ArrayList<>();
    private final Map<Integer, Double> minimumStorage = new HashMap<>();
    private List<GenericConstraint> constraints = List.of();
    private RiskAversion risk = RiskAversion.NEUTRAL;
    private double discount = 1;
    private double storage;
    private double priceScale = 1;
    private double[] furtherPrices = {};
    private Integer cycleStart;

    /** Adds a stage with these equally likely inflows. */
    public OneDam stage(double... openings) {
        inflows.add(openings);
        return this;
    }

    public OneDam storage(double hm3) {
        storage = hm3;
        return this;
    }

    public OneDam minimumStorage(int stage, double hm3) {
        minimumStorage.put(stage, hm3);
        return this;
    }

    public OneDam risk(double alpha, double lambda) {
        risk = new RiskAversion(alpha, lambda);
        return this;
    }

    public OneDam discount(double factor) {
        discount = factor;
        return this;
    }

    public OneDam pricesTimes(double scale) {
        priceScale = scale;
        return this;
    }

    /** Adds a thermal plant of 60 MW at each of these prices. */
    public OneDam morePlants(double... prices) {
        furtherPrices = prices;
        return this;
    }

    public OneDam cycleTo(int stage) {
        cycleStart = stage;
        return this;
    }

    public OneDam constraint(GenericConstraint constraint) {
        constraints = List.of(constraint);
        return this;
    }

    public Study study() {
        List<Bus.DeficitTier> deficit = List.of(new Bus.DeficitTier(Double.POSITIVE_INFINITY, 1000 * priceScale));
        Thermal.AtStage burner = new Thermal.AtStage(true, 50 * priceScale, List.of(Range.upTo(60)));
        List<Thermal> thermals = new ArrayList<>(List.of(new Thermal(8, "Gas", 0, 0, byStage(_ -> burner))));
        for (double price : furtherPrices) {
            Thermal.AtStage further = new Thermal.AtStage(true, price, burner.outputMw());
            thermals.add(new Thermal(8 + thermals.size(), "Oil", 0, 0, byStage(_ -> further)));
        }
        PowerSystem system = PowerSystem.of(List.of(
                List.of(new Bus(0, "Capital", deficit, byStage(_ -> 0.0))),
                List.of(new Hydro(3, "Três Irmãos", 0, null, null, false, true, byStage(this::dam))),
                thermals,
                constraints));
        return new Study(
                new Horizon(byStage(this::calendar), cycleStart),
                system,
                new InitialConditions(List.of(storage), List.of(InitialConditions.Pipeline.NONE)),
                new Uncertainty(0, 0, new double[0][], NegativeInflows.NONE, byStage(this::randomData)));
    }

    private Stage calendar(int stage) {
        LocalDate start = LocalDate.of(2030, 1, 1).plusMonths(stage);
        List<Stage.Block> blocks = List.of(new Stage.Block("all day", HOURS));
        return new Stage(stage, start, start.plusMonths(1), null, blocks, false, discount, risk);
    }

    private HydroStage dam(int stage) {
        HydroStage.Limits limits = new HydroStage.Limits(
                Range.upTo(100), Range.NON_NEGATIVE, Range.upTo(100), Range.NON_NEGATIVE, Range.ZERO);
        return new HydroStage(
                HydroStage.Status.OPERATING,
                new Range(minimumStorage.getOrDefault(stage, 0.0), 90),
                List.of(limits),
                0,
                false,
                0,
                0,
                new Production.Constant(1),
                null,
                new HydroPenalties(0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0));
    }

    private StageUncertainty randomData(int stage) {
        List<Noise> openings = Arrays.stream(inflows.get(stage))
                .mapToObj(inflow -> new Noise(new double[] {inflow}, new double[1], new double[0]))
                .toList();
        return new StageUncertainty(
                new InflowEquation(new double[1], new double[0][], new double[] {1}),
                MemoryTransition.shift(0),
                List.of(new Profile(100, 0, Range.ANY, List.of(1.0))),
                List.of(),
                openings);
    }

    private <T> List<T> byStage(IntFunction<T> make) {
        return IntStream.range(0, inflows.size()).mapToObj(make).toList();
    }
}
