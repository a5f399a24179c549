package io.jusante.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.cli.terminal.Channel;
import io.jusante.cli.terminal.Terminal;
import io.jusante.io.findings.FindingsJson;
import io.jusante.io.findings.FindingsText;
import io.jusante.run.CheckedCase;
import io.jusante.run.MemoryBudget;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "validate",
        description = "Report all that is wrong with a case, or else its size and memory needs.",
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

    @Override
    ExitCode run(Terminal terminal) {
        MemoryBudget budget = memory.budget(1, Runtime.getRuntime().availableProcessors());
        CheckedCase checked = CheckedCase.read(source.directory, source.loadOptions(null, null), budget);
        switch (format) {
            case TEXT -> printText(checked, terminal.out());
            case JSON -> terminal.out().println(json(checked).toPrettyString());
        }
        return checked.valid() == null ? ExitCode.INVALID_INPUT : ExitCode.SUCCESS;
    }

    private static void printText(CheckedCase checked, Channel out) {
        FindingsText.lines(checked.findings(), true).forEach(out::printLabelled);
        CheckedCase.Valid valid = checked.valid();
        String counts = checked.findings().isEmpty() ? "" : ": " + FindingsText.summary(checked.findings());
        out.println(checked.directory() + (valid == null ? " is not valid" : " is valid") + counts);
        if (valid != null) {
            new CaseSize(valid).lines().forEach(out::println);
        }
    }

    private static ObjectNode json(CheckedCase checked) {
        CheckedCase.Valid valid = checked.valid();
        ObjectNode json = JsonNodeFactory.instance.objectNode().put("valid", valid != null);
        json.set("findings", FindingsJson.of(checked.findings()));
        if (valid != null) {
            new CaseSize(valid).addTo(json);
        }
        return json;
    }
}
