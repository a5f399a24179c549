package io.jusante.cli;

import picocli.CommandLine.Command;

@Command(
        name = "policy",
        description = "Look into, check or export a stored policy.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {PolicyInspectCommand.class, PolicyVerifyCommand.class, PolicyExportCommand.class},
        footer = {"%nExample:", "  jusante policy inspect my-study/output/policy"})
final class PolicyCommand {}
