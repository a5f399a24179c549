package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.newave.ImportOptions;
import io.jusante.io.newave.ImportedCase;
import io.jusante.io.newave.NewaveImport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How to import a NEWAVE deck. */
final class DeckOptions {
    private static final int MOST_YEARS = 50;

    @Spec(Spec.Target.MIXEE)
    CommandSpec command = CommandSpec.create();

    @Option(names = "--fpha", description = "For a NEWAVE deck: let the hydros' output follow their head.")
    boolean fpha;

    @Option(
            names = "--post-study-years",
            paramLabel = "N",
            description = "For a NEWAVE deck: the years to add after its study; 0 for none (default: the deck's).")
    @Nullable
    Integer postStudyYears;

    ImportOptions chosen() {
        if (postStudyYears != null) {
            Subcommand.within(command, "--post-study-years", postStudyYears, 0, MOST_YEARS);
        }
        return new ImportOptions(fpha, postStudyYears);
    }

    /** Refuses these options for anything but a deck, since they would do nothing. */
    boolean isDeck(Path study) {
        boolean deck = NewaveImport.isDeck(study);
        if (!chosen().equals(ImportOptions.DEFAULT) && !deck && Files.exists(study)) {
            throw new ParameterException(
                    command.commandLine(),
                    "--fpha and --post-study-years are for a NEWAVE deck, and " + study + " is not one");
        }
        return deck;
    }

    /** Shows the findings of a faulty deck. */
    ImportedCase importOrFail(Path deck, Terminal terminal) throws IOException {
        NewaveImport result = NewaveImport.of(deck, chosen());
        ImportedCase imported = result.imported();
        if (imported == null) {
            FindingsText.lines(result.findings(), true).forEach(terminal.err()::printLabelled);
            throw new CommandFailure(
                    ExitCode.INVALID_INPUT, deck + " cannot be imported: " + FindingsText.summary(result.findings()));
        }
        return imported;
    }
}
