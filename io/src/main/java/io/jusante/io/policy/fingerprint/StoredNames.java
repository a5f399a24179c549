package io.jusante.io.policy.fingerprint;

import static java.util.Map.entry;

import io.jusante.engine.equipment.EquipmentKind;
import io.jusante.engine.equipment.all.Kinds;
import io.jusante.engine.model.EnergyAccounts;
import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Horizon;
import io.jusante.engine.model.HydroGroup;
import io.jusante.engine.model.InflowEquation;
import io.jusante.engine.model.InitialConditions;
import io.jusante.engine.model.MemoryTransition;
import io.jusante.engine.model.NegativeInflows;
import io.jusante.engine.model.Node;
import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Profile;
import io.jusante.engine.model.Range;
import io.jusante.engine.model.RiskAversion;
import io.jusante.engine.model.Stage;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Study;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.settings.CutSelectionSettings;
import io.jusante.engine.settings.InnerBoundSettings;
import io.jusante.engine.stochastic.EnumeratedSampler;
import io.jusante.engine.stochastic.EstimationSettings;
import io.jusante.engine.stochastic.InSampleSampler;
import io.jusante.engine.stochastic.MixedSampler;
import io.jusante.engine.stochastic.Mixing;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.NoiseGenerator;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.engine.stochastic.NoiseSource;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.io.config.PolicySettings;
import io.jusante.io.config.SimulationSettings;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The names under which the components of records, and the constants of enums, are hashed into checkpoints. They are
 * listed in the order of the source and never change, whatever the source comes to call them. Where several records
 * implement one sealed interface, each has a name of its own before a colon. A kind of equipment lists its own records.
 */
final class StoredNames {
    private static final Map<Class<?>, String> SHARED = Map.ofEntries(
            entry(Study.class, "horizon system initial uncertainty nodes"),
            entry(Node.class, "id stage scenario label edges"),
            entry(Node.Edge.class, "child probability"),
            entry(Horizon.class, "stages cycleStart hasBoundary"),
            entry(Stage.class, "id start end season blocks chronological discount risk"),
            entry(Stage.Block.class, "name hours"),
            entry(RiskAversion.class, "alpha lambda"),
            entry(Range.class, "min max"),
            entry(GenericConstraint.class, "id name penalty rows"),
            entry(GenericConstraint.Row.class, "stage block terms bounds"),
            entry(GenericConstraint.Term.class, "coefficient quantity entity block bus"),
            entry(InitialConditions.class, "storageHm3 pipelines"),
            entry(InitialConditions.Pipeline.class, "committedMw firstOrderMw postStudy"),
            entry(InitialConditions.FixedDelivery.class, "thermalId start end mw"),
            entry(Uncertainty.class, "lags periodSums initialMemory negativeInflows stages"),
            entry(NegativeInflows.class, "NONE PENALTY TRUNCATION TRUNCATION_WITH_PENALTY"),
            entry(StageUncertainty.class, "inflow transition loads availabilities openings"),
            entry(InflowEquation.class, "base lagWeights sigma floor"),
            entry(MemoryTransition.class, "fromMemory fromInflow"),
            entry(Profile.class, "mean deviation limits blockScales"),
            entry(Noise.class, "inflow load availability"),
            entry(EnergyAccounts.class, "reservoirsHm3 groups"),
            entry(HydroGroup.class, "id name members"),
            entry(HydroGroup.Member.class, "hydro stages"),
            entry(HydroGroup.Weights.class, "storage inflow"),
            entry(InSampleSampler.class, "seed"),
            entry(EnumeratedSampler.class, "noise"),
            entry(MixedSampler.class, "seed inflow load availability"),
            entry(NoiseSource.Openings.class, "Openings:"),
            entry(NoiseSource.Fresh.class, "Fresh: generator methods noiseGroups"),
            entry(NoiseGenerator.class, "layout profiles profileOfStage"),
            entry(NoiseLayout.class, "hydros buses sources noisyBuses noisySources"),
            entry(Mixing.class, "kind members root smallestEigenvalue"),
            entry(NoiseClass.class, "INFLOW LOAD AVAILABILITY"),
            entry(SamplingMethod.class, "SAA LHS QMC_SOBOL QMC_HALTON HISTORICAL_RESIDUALS SELECTIVE"),
            entry(NoiseSource.Given.class, "Given: values historical"),
            entry(
                    EstimationSettings.class,
                    "maxOrder annualTerm minObservations maxCoefficient multiplicative roundsToConstants"),
            entry(
                    CutSelectionSettings.class,
                    "method checkFrequency tolerance activityTolerance maxActivePerStage lazy lookbackIterations"),
            entry(CutSelectionSettings.Method.class, "NONE LEVEL1 LML1 DOMINATION"),
            entry(
                    CutSelectionSettings.Lazy.class,
                    "maxAddedPerRound violationTolerance candidateRecency startIteration"),
            entry(InnerBoundSettings.class, "initialIteration intervalIterations fallbackLipschitz lipschitzScale"),
            entry(ScenarioSource.class, "inflow load availability seed historicalYears"),
            entry(ScenarioSource.Scheme.class, "IN_SAMPLE OUT_OF_SAMPLE HISTORICAL EXTERNAL"),
            entry(SimulationSettings.PolicyType.class, "OUTER INNER"),
            entry(PolicySettings.Boundary.class, "path sourceStage byDate strict"));

    private StoredNames() {}

    static Optional<String> of(Class<?> type) {
        return Stream.concat(Stream.of(SHARED), Kinds.ALL.stream().map(EquipmentKind::storedNames))
                .flatMap(names -> Stream.ofNullable(names.get(type)))
                .findFirst();
    }
}
