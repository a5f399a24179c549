package io.jusante.io.scenarios;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.StageUncertainty;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.engine.stochastic.estimation.FittedModel;
import io.jusante.engine.stochastic.inflow.HandedOn;
import io.jusante.engine.stochastic.inflow.InflowEquations;
import io.jusante.engine.stochastic.inflow.InflowMemory;
import io.jusante.engine.stochastic.inflow.InflowModel;
import io.jusante.engine.stochastic.inflow.PastInflows;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.ScenarioSettings;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.options.Dialect;
import io.jusante.io.registry.Registries;
import io.jusante.io.scenarios.ModelProvenance.Source;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads and checks all the random data of a case, and then, if it is sound, builds the model. */
public final class ScenarioLoader {
    /** The JSON files that are read here alone. */
    public static final List<JsonFile> FILES =
            List.of(CorrelationReader.FILE, Profiles.LOAD_FACTORS.file(), Profiles.AVAILABILITY_FACTORS.file());

    private final ScenarioCase study;
    private final int errorsBefore;
    private final Profiles profiles;
    private final History history;
    private final InitialInflows initial;
    private final Optional<Inflows> inflows;
    private final Optional<Correlation> suppliedCorrelation;
    private final Optional<List<List<Noise>>> suppliedTree;
    private final Map<NoiseClass, ExternalScenarios> external = new EnumMap<>(NoiseClass.class);

    private final NodeScenarios ofNodes;

    private ScenarioLoader(ScenarioCase study, JsonValue initialConditions) {
        this.study = study;
        errorsBefore = study.findings().errorCount();
        profiles = new Profiles(study, statistics(NoiseClass.LOAD), statistics(NoiseClass.AVAILABILITY));
        history = History.read(study);
        initial = new InitialInflows(study, initialConditions);
        inflows = Inflows.read(study, history, statistics(NoiseClass.INFLOW));
        suppliedCorrelation = new CorrelationReader(study, profiles).read();
        suppliedTree = SuppliedTree.read(study, profiles);
        ofNodes = new NodeScenarios(study, external);
        ofNodes.check();
        Sampling.checkMethods(study, profiles.layout(), history);
    }

    /**
     * Reads scenarios/, constraints/ncs_bounds, and the past inflows in the initial conditions.
     *
     * @return empty if these, the stages or the registries have errors
     */
    public static Optional<StochasticModel> load(
            CaseFiles files,
            Dialect dialect,
            StudyCalendar calendar,
            Registries registries,
            ScenarioSettings settings,
            JsonValue initialConditions,
            HandedOn handedOn) {
        ScenarioCase study = new ScenarioCase(files, dialect, calendar, registries, settings);
        return new ScenarioLoader(study, initialConditions).build(handedOn);
    }

    private Statistics statistics(NoiseClass kind) {
        Statistics statistics = new Statistics(study, kind);
        statistics.scenarios().ifPresent(scenarios -> external.put(kind, scenarios));
        return statistics;
    }

    private Optional<StochasticModel> build(HandedOn handedOn) {
        if (inflows.isEmpty() || !study.isSound() || !initial.isSound()) {
            return Optional.empty();
        }
        List<PastInflows> past = initial.with(history);
        int lags = Math.max(inflows.get().model().lags(), handedOn.lags());
        initial.checkCoverage(past, inflows.get(), history);
        if (lags > 0) {
            initial.checkPeriodUnderWay(InflowMemory.seenOfFirstPeriod(study.timeline(), past));
            LagChecks.checkPeriods(study);
        }
        long openings = suppliedTree
                .map(tree -> tree.stream().mapToLong(List::size).sum())
                .orElse(IntStream.range(0, study.stages().count())
                        .mapToLong(stage ->
                                (long) study.calendar().openings().get(stage).count() + ofNodes.count(stage))
                        .sum());
        if (!ScenarioLimits.allow(study, openings, lags) || hasErrors()) {
            return Optional.empty();
        }
        InflowMemory memory = new InflowMemory(study.timeline(), lags, past, handedOn.periodUnderWay());
        initial.checkHandedOn(past, inflows.get().model(), handedOn.lags() - memory.periodsClosed());
        StochasticModel model =
                sample(inflows.get(), memory, withoutOpenings(inflows.get().model(), lags, memory));
        return hasErrors() ? Optional.empty() : Optional.of(model);
    }

    private boolean hasErrors() {
        return study.findings().errorCount() > errorsBefore;
    }

    /** Historical openings are found by running the model, so it comes first. */
    private Uncertainty withoutOpenings(InflowModel model, int lags, InflowMemory memory) {
        InflowEquations equations = InflowEquations.of(model, study.timeline(), lags, study.isMultiplicative());
        LagChecks.warnOfGaps(study, equations.gaps());
        List<StageUncertainty> stages = IntStream.range(0, study.stages().count())
                .mapToObj(stage -> new StageUncertainty(
                        equations.byStage().get(stage),
                        memory.transition(stage),
                        profiles.loads(stage),
                        profiles.availabilities(stage),
                        List.of()))
                .toList();
        external.forEach((kind, scenarios) -> {
            if (kind != NoiseClass.INFLOW) {
                scenarios.warnOfUnreachableValues(study, kind, stages);
            }
        });
        Uncertainty bare = new Uncertainty(
                lags, memory.periodSums(), memory.initial(), study.settings().negativeInflows(), stages);
        if (study.isMultiplicative()) {
            FloorChecks.checkEquations(study, bare);
        }
        return bare;
    }

    private StochasticModel sample(Inflows model, InflowMemory memory, Uncertainty bare) {
        FittedModel fitted = model.fitted();
        Correlation correlation = suppliedCorrelation.orElseGet(
                () -> fitted == null ? Correlation.none(study.stages().count()) : fitted.correlation());
        NoiseLayout layout = profiles.layout();
        KnownInflows known = new KnownInflows(study, history, bare, model.path());
        Sampling sampling = new Sampling(study, layout, correlation, external, known);
        ModelProvenance provenance = ModelProvenance.of(
                study,
                model,
                source(suppliedCorrelation.isPresent(), fitted != null),
                source(suppliedTree.isPresent() || ofNodes.areUsed(), layout.dimension() > 0));
        if (ofNodes.areUsed()) {
            checkNodes(model, bare, known);
        }
        return new StochasticModel(
                withOpenings(
                        bare, suppliedTree.orElseGet(() -> sampling.drawTree(bare)), ofNodes.openings(bare, layout)),
                sampling.sampler(study.sources().training()),
                sampling.sampler(study.sources().simulation()),
                provenance,
                new StochasticModel.Origin(study.stages(), study.registries(), layout, model, memory, correlation));
    }

    private void checkNodes(Inflows model, Uncertainty bare, KnownInflows known) {
        NodeSchemes.check(study, bare);
        ExternalScenarios scenarios = external.get(NoiseClass.INFLOW);
        if (scenarios != null && study.followsNodes(NoiseClass.INFLOW)) {
            known.checkExternal(scenarios.paths(scenarios.count()), scenarios.file());
            new LaggedScenarios(study, scenarios, model.model()).check();
        }
    }

    private static Source source(boolean supplied, boolean computed) {
        if (supplied) {
            return Source.USER_FILE;
        }
        return computed ? Source.ESTIMATED : Source.NOT_APPLICABLE;
    }

    private static Uncertainty withOpenings(Uncertainty bare, List<List<Noise>> tree, List<List<Noise>> ofNodes) {
        List<StageUncertainty> stages = new ArrayList<>();
        for (StageUncertainty stage : bare.stages()) {
            List<Noise> scenarios = ofNodes.get(stages.size());
            stages.add(new StageUncertainty(
                    stage.inflow(),
                    stage.transition(),
                    stage.loads(),
                    stage.availabilities(),
                    scenarios.isEmpty() ? tree.get(stages.size()) : scenarios));
        }
        return new Uncertainty(bare.lags(), bare.periodSums(), bare.initialMemory(), bare.negativeInflows(), stages);
    }
}
