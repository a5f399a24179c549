package io.jusante.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.cli.terminal.Channel;
import io.jusante.cli.terminal.Terminal;
import io.jusante.io.findings.FindingsJson;
import io.jusante.io.findings.FindingsText;
import io.jusante.io.newave.ImportRecord;
import io.jusante.io.newave.ImportedCase;
import io.jusante.io.newave.NewaveImport;
import io.jusante.io.options.LoadOptions;
import io.jusante.run.CheckedCase;
import io.jusante.run.MemoryBudget;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Report all that is wrong with a case or a NEWAVE deck, or else its size and memory needs.",
        abbreviateSynopsis = true,
        footer = {"%nExample:", "  jusante validate my-study --format json"})
final class ValidateCommand extends Subcommand {
    enum Format {
        TEXT,
        JSON
    }

    @Mixin
    CaseOptions source = new CaseOptions();

    @Mixin
    MemoryOption memory = new MemoryOption();

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (default), or json, which folds no repeats.")
    Format format = Format.TEXT;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Where the policy to start from is (default: CASE/output).")
    @Nullable
    Path output;

    @Override
    ExitCode run(Terminal terminal) throws IOException {
        MemoryBudget budget = memory.budget(1, Runtime.getRuntime().availableProcessors());
        Path results = output == null ? LoadOptions.defaultOutput(source.directory) : output;
        Function<Path, CheckedCase> reader =
                files -> CheckedCase.read(files, source.loadOptions(null, null).writingTo(results), budget)
                        .startingFrom(results);
        if (!source.deck.isDeck(source.directory)) {
            return report(reader.apply(source.directory), null, terminal.out());
        }
        NewaveImport result = NewaveImport.of(source.directory, source.deck.chosen());
        ImportedCase imported = result.imported();
        return imported == null
                ? report(new CheckedCase(source.directory, result.findings(), null), null, terminal.out())
                : report(imported.read(reader), imported.record(), terminal.out());
    }

    private ExitCode report(CheckedCase checked, @Nullable ImportRecord imported, Channel out) {
        switch (format) {
            case TEXT -> printText(checked, imported, out);
            case JSON -> out.println(json(checked, imported).toPrettyString());
        }
        return checked.valid() == null ? ExitCode.INVALID_INPUT : ExitCode.SUCCESS;
    }

    private void printText(CheckedCase checked, @Nullable ImportRecord imported, Channel out) {
        if (imported != null) {
            imported.lines().forEach(out::printLabelled);
        }
        FindingsText.lines(checked.findings(), true).forEach(out::printLabelled);
        CheckedCase.Valid valid = checked.valid();
        String counts = checked.findings().isEmpty() ? "" : ": " + FindingsText.summary(checked.findings());
        out.println(source.directory + (valid == null ? " is not valid" : " is valid") + counts);
        if (valid != null) {
            new CaseSize(valid).lines().forEach(out::println);
        }
    }

    private static ObjectNode json(CheckedCase checked, @Nullable ImportRecord imported) {
        CheckedCase.Valid valid = checked.valid();
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("valid", valid != null);
        json.set("findings", FindingsJson.of(checked.findings()));
        if (imported != null) {
            json.set("import_notes", imported.notesJson());
        }
        if (valid != null) {
            new CaseSize(valid).addTo(json);
        }
        return json;
    }
}
