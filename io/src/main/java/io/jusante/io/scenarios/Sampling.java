package io.jusante.io.scenarios;

import io.jusante.engine.model.Noise;
import io.jusante.engine.model.Uncertainty;
import io.jusante.engine.stochastic.Correlation;
import io.jusante.engine.stochastic.InSampleSampler;
import io.jusante.engine.stochastic.MixedSampler;
import io.jusante.engine.stochastic.Mixing;
import io.jusante.engine.stochastic.MultiplicativeNoise;
import io.jusante.engine.stochastic.NoiseClass;
import io.jusante.engine.stochastic.NoiseGenerator;
import io.jusante.engine.stochastic.NoiseLayout;
import io.jusante.engine.stochastic.NoiseSource;
import io.jusante.engine.stochastic.OpeningTree;
import io.jusante.engine.stochastic.PathSampler;
import io.jusante.engine.stochastic.SamplingMethod;
import io.jusante.engine.stochastic.ScenarioSource;
import io.jusante.engine.stochastic.ScenarioSource.Scheme;
import io.jusante.engine.stochastic.history.HistoricalWindows;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.findings.Correction;
import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Has the opening tree drawn, and assembles the samplers of paths. Failures are findings, and leave stand-ins. */
final class Sampling {
    /** An eigenvalue this far below zero is more than rounding. */
    private static final double NOTABLE_EIGENVALUE = -1e-6;

    private final ScenarioCase study;
    private final NoiseLayout layout;
    private final Correlation correlation;
    private final Map<NoiseClass, ExternalScenarios> external;
    private final KnownInflows known;
    private @Nullable NoiseGenerator generator;

    Sampling(
            ScenarioCase study,
            NoiseLayout layout,
            Correlation correlation,
            Map<NoiseClass, ExternalScenarios> external,
            KnownInflows known) {
        this.study = study;
        this.layout = layout;
        this.correlation = correlation;
        this.external = external;
        this.known = known;
    }

    /** The rules that need no model. */
    static void checkMethods(ScenarioCase study, NoiseLayout layout, History history) {
        boolean supplied = SuppliedTree.isWanted(study);
        Findings findings = study.findings();
        List<ScenarioSource> sources =
                List.of(study.settings().training(), study.settings().simulation());
        boolean needsHistory = sources.stream().anyMatch(source -> source.inflow() == Scheme.HISTORICAL);
        for (int stage = 0; stage < study.stages().count(); stage++) {
            SamplingMethod method = study.calendar().openings().get(stage).method();
            boolean generated =
                    !supplied && study.calendar().openings().get(stage).count() > 0;
            Place place = study.calendar().placeOf(stage).at("sampling_method");
            needsHistory |= generated && method == SamplingMethod.HISTORICAL_RESIDUALS;
            if (generated && method == SamplingMethod.SELECTIVE) {
                String message = "is \"selective\", which needs the openings from scenarios/noise_openings.parquet";
                findings.error("selective-without-tree", place, message, "supply the file, or use another method");
            } else if (method == SamplingMethod.QMC_SOBOL && layout.dimension() > NoiseGenerator.MAX_SOBOL_DIMENSION) {
                String message = "qmc_sobol serves " + Wording.count(NoiseGenerator.MAX_SOBOL_DIMENSION)
                        + " random entities at most, but the case has " + Wording.count(layout.dimension());
                findings.error("too-large", place, message, "use \"lhs\"");
            }
        }
        if (needsHistory && !history.exists()) {
            String message = "has no observations, but the historical scheme and historical_residuals draw from them";
            history.table().error("missing-history", message, "add the history, or sample another way");
        }
    }

    List<List<Noise>> drawTree(Uncertainty model) {
        int[] groups = study.timeline().noiseGroups();
        List<SamplingMethod> methods = methods();
        List<OpeningTree.Request> requests = IntStream.range(0, groups.length)
                .mapToObj(stage -> new OpeningTree.Request(methods.get(stage), openingCount(stage), groups[stage]))
                .toList();
        boolean historical = requests.stream()
                .anyMatch(request -> request.count() > 0 && request.method() == SamplingMethod.HISTORICAL_RESIDUALS);
        double[][][] residuals = historical
                ? known.windows(study.settings().training().historicalYears())
                        .map(known::residuals)
                        .orElse(new double[0][][])
                : new double[0][][];
        List<List<Noise>> tree = OpeningTree.draw(study.settings().treeSeed(), requests, generator(), residuals);
        for (int stage = 1; stage < groups.length; stage++) {
            int before = tree.get(stage - 1).size();
            boolean bothDrawn = before > 0 && !tree.get(stage).isEmpty();
            if (bothDrawn
                    && groups[stage] == groups[stage - 1]
                    && tree.get(stage).size() != before) {
                String message = "has " + tree.get(stage).size() + " openings and the stage before it has " + before
                        + ", so it draws its own although they share a season";
                study.findings().warning("openings-not-shared", study.calendar().placeOf(stage), message);
            }
        }
        if (!study.isMultiplicative()) {
            return tree;
        }
        return IntStream.range(0, tree.size())
                .mapToObj(stage -> MultiplicativeNoise.withMeanFactorOne(
                        model.stages().get(stage).inflow(), tree.get(stage)))
                .toList();
    }

    PathSampler sampler(ScenarioSource source) {
        long seed = Objects.requireNonNullElse(source.seed(), study.settings().treeSeed());
        if (source.isInSample()) {
            return new InSampleSampler(seed);
        }
        return new MixedSampler(
                seed,
                noiseSource(source, NoiseClass.INFLOW),
                noiseSource(source, NoiseClass.LOAD),
                noiseSource(source, NoiseClass.AVAILABILITY));
    }

    private NoiseSource noiseSource(ScenarioSource source, NoiseClass kind) {
        return switch (source.scheme(kind)) {
            case IN_SAMPLE -> new NoiseSource.Openings();
            case OUT_OF_SAMPLE -> freshSource(source);
            case HISTORICAL ->
                new NoiseSource.Given(
                        known.windows(source.historicalYears())
                                .map(HistoricalWindows::inflows)
                                .orElse(new double[0][][]),
                        true);
            case EXTERNAL -> externalSource(source, kind);
        };
    }

    private NoiseSource freshSource(ScenarioSource source) {
        if (source.equals(study.settings().training()) && study.timeline().repeatsSeasonWithinYear()) {
            study.findings().corrected(Correction.NOISE_OF_NEIGHBOURS);
        }
        return new NoiseSource.Fresh(generator(), methods(), study.timeline().noiseGroups());
    }

    private NoiseSource externalSource(ScenarioSource source, NoiseClass kind) {
        int count = externalsOf(source).mapToInt(ExternalScenarios::count).max().orElseThrow();
        ExternalScenarios scenarios = Objects.requireNonNull(external.get(kind));
        double[][][] paths = scenarios.paths(count);
        if (kind == NoiseClass.INFLOW) {
            known.checkExternal(paths, scenarios.file());
        }
        return new NoiseSource.Given(paths, false);
    }

    private Stream<ExternalScenarios> externalsOf(ScenarioSource source) {
        return external.entrySet().stream()
                .filter(entry -> source.scheme(entry.getKey()) == Scheme.EXTERNAL)
                .map(Map.Entry::getValue);
    }

    private int openingCount(int stage) {
        return externalsOf(study.sources().training())
                .mapToInt(scenarios -> scenarios.count(stage))
                .reduce(study.calendar().openings().get(stage).count(), Math::min);
    }

    private List<SamplingMethod> methods() {
        return study.calendar().openings().stream()
                .map(StudyCalendar.Openings::method)
                .toList();
    }

    /** Decomposing the matrices is dear, so it waits until something is drawn. */
    private NoiseGenerator generator() {
        if (generator == null) {
            generator = NoiseGenerator.of(layout, correlation);
            warnIfIndefinite(generator);
        }
        return generator;
    }

    private void warnIfIndefinite(NoiseGenerator made) {
        double smallest = made.profiles().stream()
                .flatMap(List::stream)
                .mapToDouble(Mixing::smallestEigenvalue)
                .min()
                .orElse(0);
        if (smallest < NOTABLE_EIGENVALUE) {
            boolean supplied = study.files().exists(CorrelationReader.FILE.name());
            Place place = supplied ? Place.of(CorrelationReader.FILE.name()) : study.tableFile(History.NAME);
            String message = String.format(
                    Locale.ROOT, "negative eigenvalues of the correlation, down to %.3g, are taken as 0", smallest);
            study.findings().warning("indefinite-correlation", place, message);
        }
    }
}
