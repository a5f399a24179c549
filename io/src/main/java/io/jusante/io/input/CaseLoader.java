package io.jusante.io.input;

import io.jusante.engine.model.GenericConstraint;
import io.jusante.engine.model.Study;
import io.jusante.io.bounds.CaseCaveats;
import io.jusante.io.calendar.Stages;
import io.jusante.io.calendar.StagesReader;
import io.jusante.io.calendar.StudyCalendar;
import io.jusante.io.config.Config;
import io.jusante.io.config.ConfigReader;
import io.jusante.io.config.Reporting;
import io.jusante.io.constraints.ConstraintContext;
import io.jusante.io.constraints.GenericConstraints;
import io.jusante.io.equipment.LoadedSystem;
import io.jusante.io.equipment.SystemReader;
import io.jusante.io.equipment.UnvaluedDeliveries;
import io.jusante.io.files.CaseFiles;
import io.jusante.io.files.JsonFile;
import io.jusante.io.files.JsonValue;
import io.jusante.io.findings.Findings;
import io.jusante.io.options.Dialect;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.scenarios.InitialInflows;
import io.jusante.io.scenarios.ScenarioLoader;
import io.jusante.io.scenarios.StochasticModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and validates a case directory. Every file is read even if others have errors, so one run finds them all. */
public final class CaseLoader {
    /** Every JSON file that a case may have. */
    public static final List<JsonFile> JSON_FILES = Stream.of(
                    List.of(ConfigReader.FILE, StagesReader.FILE),
                    SystemReader.FILES,
                    GenericConstraints.FILES,
                    ScenarioLoader.FILES)
            .flatMap(List::stream)
            .toList();

    private CaseLoader() {}

    /** Never throws for a fault of the case: every one is among the findings. */
    public static LoadResult load(Path directory, LoadOptions options) {
        Findings findings = new Findings();
        LoadedCase loaded =
                CaseDirectory.isCase(directory, findings) ? read(new CaseFiles(directory, findings), options) : null;
        return new LoadResult(findings.all(), loaded);
    }

    static @Nullable LoadedCase read(CaseFiles files, LoadOptions options) {
        Dialect dialect = SystemReader.dialect(files);
        files.readAs(dialect);
        Config config = ConfigReader.read(files, dialect, options);
        Optional<StudyCalendar> calendar =
                StagesReader.read(files, dialect, config.policy().boundary() != null);
        Stages stages = calendar.map(StudyCalendar::stages).orElse(Stages.none(files.findings()));
        if (config.policy().boundary() != null && stages.horizon().cycleStart() != null) {
            files.findings()
                    .error(
                            "boundary-in-cycle",
                            Config.placeOf("policy.boundary"),
                            "values the end of the horizon, but a cyclic horizon has none",
                            "remove it");
        }
        LoadedSystem equipment = SystemReader.read(files, dialect, stages, options.cobreCompat());
        List<GenericConstraint> constraints = GenericConstraints.read(
                files,
                new ConstraintContext(
                        dialect, options.cobreCompat(), stages, equipment.registries(), equipment.figures()));
        equipment.figures().reportUnusedInputs();
        Reporting reporting = Reporting.read(files, stages, equipment.accounts());
        JsonValue initial = files.json(SystemReader.INITIAL_CONDITIONS);
        // Without a calendar nobody reads these, which does not make them unknown.
        initial.check(InitialInflows.PAST, InitialInflows.RECENT);
        Optional<StochasticModel> stochastic = calendar.flatMap(known -> ScenarioLoader.load(
                files,
                dialect,
                known,
                equipment.registries(),
                config.scenarios(),
                initial,
                BoundaryMemory.of(config, known.horizon(), files.root(), options.outputOf(files.root()))));
        calendar.ifPresent(known -> new Enumeration(config, known, files.findings())
                .check(stage -> openingCount(known, stochastic, stage), dialect));
        CaseDirectory.checkOtherFiles(files);
        files.reportUnreadKeys();
        if (files.findings().hasErrors()) {
            return null;
        }
        StochasticModel model = stochastic.orElseThrow();
        Study study = new Study(
                stages.horizon(),
                equipment.with(constraints),
                equipment.initial(),
                model.uncertainty(),
                calendar.orElseThrow().nodes());
        Config resolved = config.on(study);
        checkStudy(study, resolved, reporting, files.findings());
        if (files.findings().hasErrors()) {
            return null;
        }
        return new LoadedCase(
                files.root(),
                dialect,
                study,
                resolved,
                model,
                equipment.fittedPlanes(),
                reporting,
                files.findings().corrections());
    }

    /** The rules that need the whole study. */
    private static void checkStudy(Study study, Config config, Reporting reporting, Findings findings) {
        CaseCaveats.check(study, config, findings);
        if (config.policy().boundary() == null) {
            UnvaluedDeliveries.warn(study, findings);
        } else if (!config.policy().boundary().byDate()) {
            UnvaluedDeliveries.refuseSourceStage(study, findings);
        }
        WaterPastHorizon.check(study, reporting, findings);
    }

    /** A supplied tree may have another number than the stage asks for. */
    private static int openingCount(StudyCalendar calendar, Optional<StochasticModel> model, int stage) {
        return model.map(known ->
                        known.uncertainty().stages().get(stage).openings().size())
                .orElse(calendar.openings().get(stage).count());
    }
}
