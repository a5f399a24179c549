package io.jusante.run;

import io.jusante.engine.diagnosis.Diagnosis;
import io.jusante.engine.model.Study;
import io.jusante.engine.stage.SolveFailure;
import io.jusante.policy.directory.Reasons;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Explains an LP without an optimum, and leaves it in the output directory to be looked at. */
final class FailureDiagnosis {
    private FailureDiagnosis() {}

    /** The LP of an earlier failure would mislead whoever looks at the results of this run. */
    static void discardEarlier(Path output) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(output, "{infeasible,unsolved}_stage_[0-9]*.lp")) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        }
    }

    static String write(Study study, SolveFailure failure, Path output) {
        SolveFailure.Location location = failure.location();
        Diagnosis diagnosis = Diagnosis.of(study, failure);
        String kind = location.infeasible() ? "infeasible" : "unsolved";
        Path file =
                output.resolve(kind + "_stage_" + study.stage(diagnosis.stage()).id() + ".lp");
        List<String> lines = new ArrayList<>(diagnosis.lines());
        try {
            Files.writeString(file, diagnosis.lpText());
            lines.add("The LP is in " + file);
        } catch (IOException unwritable) {
            lines.add("The LP could not be written: " + Reasons.of(unwritable));
        }
        return String.join("\n", lines);
    }
}
