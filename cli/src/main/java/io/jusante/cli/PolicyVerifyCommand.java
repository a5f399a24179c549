package io.jusante.cli;

import io.jusante.cli.terminal.Terminal;
import io.jusante.policy.directory.Folder;
import io.jusante.policy.directory.StoredPolicy;
import io.jusante.policy.directory.Survey;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
        name = "verify",
        description = "Check every file of a policy, and name those that are missing or damaged.",
        footer = {"%nExample:", "  jusante policy verify my-study/output/policy"})
final class PolicyVerifyCommand extends PolicySubcommand {
    @Override
    ExitCode run(Terminal terminal) throws IOException {
        Survey survey = Survey.of(directory());
        StoredPolicy policy = survey.policy();
        if (policy.checkpoint().isEmpty()) {
            terminal.warning("the policy is in Cobre's form, which has no checksums: only its structure was checked");
        } else if (policy.lists(Folder.BASIS) && !policy.has(Folder.BASIS)) {
            terminal.warning("the files of basis/ have been deleted: a resumed run may differ from an unbroken one");
        }
        long limits = survey.feasibilityCutCount();
        terminal.out()
                .println("%s is intact: %d stages, %d cuts%s, %d iterations"
                        .formatted(
                                policy.directory(),
                                policy.graph().stageCount(),
                                survey.pools().stream()
                                        .mapToLong(Survey.PoolCount::cuts)
                                        .sum(),
                                limits == 0 ? "" : ", " + limits + " feasibility cuts",
                                policy.summary().completedIterations()));
        return ExitCode.SUCCESS;
    }
}
