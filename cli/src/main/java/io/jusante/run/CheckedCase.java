package io.jusante.run;

import io.jusante.engine.settings.TrainingSettings;
import io.jusante.io.config.Config;
import io.jusante.io.findings.Finding;
import io.jusante.io.findings.Wording;
import io.jusante.io.input.CaseLoader;
import io.jusante.io.input.LoadResult;
import io.jusante.io.input.LoadedCase;
import io.jusante.io.options.LoadOptions;
import io.jusante.io.policy.StartPreview;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A case that has been read, validated and measured against the memory at hand.
 *
 * @param valid null if any finding is an error
 */
public record CheckedCase(
        Path directory, List<Finding> findings, @Nullable Valid valid) {

    /** A case that can be run. */
    public record Valid(LoadedCase loaded, MemoryEstimate estimate, MemoryBudget budget) {}

    /** Throws {@link UncheckedIOException} if there is no such directory. */
    public static CheckedCase read(Path directory, LoadOptions options, MemoryBudget budget) {
        LoadResult result = load(directory, options);
        LoadedCase loaded = result.loaded();
        return loaded == null
                ? new CheckedCase(directory, result.findings(), null)
                : measure(loaded, result.findings(), budget);
    }

    /** Checks that a case which is valid otherwise fits the memory. */
    public static CheckedCase measure(LoadedCase loaded, List<Finding> warnings, MemoryBudget budget) {
        MemoryEstimate estimate = MemoryEstimate.of(loaded, budget.threads());
        Optional<String> shortage = budget.shortage(estimate, estimate.cutsAfter(estimate.certainIterations()));
        if (shortage.isEmpty()) {
            return new CheckedCase(loaded.directory(), warnings, new Valid(loaded, estimate, budget));
        }
        List<Finding> findings = new ArrayList<>(warnings);
        findings.add(tooLarge(loaded, estimate, budget, shortage.get()));
        return new CheckedCase(loaded.directory(), List.copyOf(findings), null);
    }

    /** With the findings that the policy stored in this output directory, and the boundary, would bring to a run. */
    public CheckedCase startingFrom(Path output) {
        if (valid == null) {
            return this;
        }
        List<Finding> all = new ArrayList<>(findings);
        all.addAll(StartPreview.of(valid.loaded(), output));
        boolean unfit = all.stream().anyMatch(finding -> finding.severity() == Finding.Severity.ERROR);
        return new CheckedCase(directory, List.copyOf(all), unfit ? null : valid);
    }

    /** For work that does not train, and so needs no room for cuts. */
    public static LoadResult load(Path directory, LoadOptions options) {
        if (!Files.isDirectory(directory)) {
            String name = directory.toString();
            throw new UncheckedIOException(
                    Files.exists(directory) ? new NotDirectoryException(name) : new NoSuchFileException(name));
        }
        return CaseLoader.load(directory, options);
    }

    private static Finding tooLarge(LoadedCase loaded, MemoryEstimate estimate, MemoryBudget budget, String shortage) {
        int affordable = budget.affordableIterations(estimate);
        TrainingSettings training = loaded.config().training();
        String paths = training.enumerated()
                ? Wording.counted(training.forwardPasses(), "enumerated path")
                : "forward_passes " + training.forwardPasses();
        String message =
                "with %s, training up to iteration %d %s".formatted(paths, estimate.certainIterations(), shortage);
        String fewer = training.enumerated() ? "sample the paths" : "use fewer forward passes";
        String remedy = affordable == 0
                ? fewer + ", or give the run more memory"
                : "there is room for %d iterations: lower the iteration limit, or add a time_limit or bound_stalling rule"
                        .formatted(affordable);
        return new Finding(Finding.Severity.ERROR, "memory-limit", Config.placeOf("training"), message, remedy);
    }
}
