package io.jusante.io.config;

import static io.jusante.io.files.JsonTypes.BOOLEAN;
import static io.jusante.io.files.JsonTypes.COUNT;
import static io.jusante.io.files.JsonTypes.INDEX;
import static io.jusante.io.files.JsonTypes.object;
import static io.jusante.io.files.JsonTypes.oneOf;
import static io.jusante.io.files.Key.optional;
import static io.jusante.io.files.Key.required;

import io.jusante.io.config.PolicySettings.Boundary;
import io.jusante.io.config.PolicySettings.Checkpointing;
import io.jusante.io.files.JsonValue;
import io.jusante.io.files.Key;
import io.jusante.io.options.PolicyMode;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads where the policy is kept, and what a run starts from. */
final class PolicyReader {
    private static final Key<String> SOURCE = required(
            "path",
            Options.DIRECTORY,
            "The other policy's directory, relative to the case directory; with source_stage, to the output directory.");
    private static final Key<Integer> SOURCE_STAGE = optional(
                    "source_stage",
                    INDEX,
                    "The stage whose cuts are taken, in place of the one that ends when this study does.")
            .classicOnly("remove it: the source is the stage that ends when this study does");
    private static final Key<Boolean> STRICT = optional(
            "strict", BOOLEAN, false, "Whether it is an error that this study lacks a state variable of the source.");
    private static final Key<?> BOUNDARY = optional(
            "boundary",
            object(SOURCE, SOURCE_STAGE, STRICT),
            "Cuts of another policy, as the last stage's future cost.");

    private static final Key<Boolean> ENABLED = optional(
            "enabled", BOOLEAN, Checkpointing.DEFAULT.enabled(), "Whether to write checkpoints during training.");
    private static final Key<Integer> FIRST =
            optional("initial_iteration", INDEX, "The iteration of the first checkpoint.");
    private static final Key<Integer> INTERVAL =
            optional("interval_iterations", COUNT, "Iterations between checkpoints.");
    private static final Key<Boolean> BASIS = optional(
            "store_basis",
            BOOLEAN,
            Checkpointing.DEFAULT.storeBasis(),
            "Whether to keep the solver's bases, for an exact resume.");
    private static final Key<Boolean> COMPRESS =
            optional("compress", BOOLEAN, Checkpointing.DEFAULT.compress(), "Whether to compress the files.");
    private static final Key<?> CHECKPOINTING = optional(
            "checkpointing", object(ENABLED, FIRST, INTERVAL, BASIS, COMPRESS), "Checkpoints during training.");

    private static final Key<String> PATH =
            optional("path", Options.DIRECTORY, PolicySettings.DEFAULT.path(), "Relative to the output directory.");
    private static final Key<PolicyMode> MODE = optional(
            "mode", oneOf(PolicyMode.class), PolicySettings.DEFAULT.mode(), "What a run does with a stored policy.");
    private static final Key<Boolean> VALIDATE = optional(
                    "validate_compatibility",
                    BOOLEAN,
                    PolicySettings.DEFAULT.validateCompatibility(),
                    "Whether to check a stored policy against the case.")
            .classicOnly("remove it: a policy is always checked");
    static final Key<?> SECTION = optional(
            "policy",
            object(PATH, MODE, VALIDATE, BOUNDARY, CHECKPOINTING),
            "Where the policy is kept, and what a run starts from.");

    private PolicyReader() {}

    /** @param chosen the mode that the caller gives in place of the file's */
    static PolicySettings read(JsonValue policy, @Nullable PolicyMode chosen) {
        policy.check(VALIDATE);
        PolicyMode written = policy.read(MODE);
        if (written == PolicyMode.WARM_START && chosen == PolicyMode.AUTO) {
            policy.get(MODE)
                    .warning(
                            "warm-start-replaced",
                            "is warm_start, but --mode auto replaces it, and only resumes or starts fresh",
                            "unless that is done, first run with --mode warm_start --max-iterations 1");
        }
        return new PolicySettings(
                policy.read(PATH),
                Objects.requireNonNullElse(chosen, written),
                policy.read(VALIDATE),
                boundary(policy.get(BOUNDARY)),
                checkpointing(policy.get(CHECKPOINTING)));
    }

    private static @Nullable Boundary boundary(JsonValue json) {
        if (!json.isPresent()) {
            return null;
        }
        Optional<Integer> stage = json.find(SOURCE_STAGE);
        boolean strict = json.read(STRICT);
        if (strict && stage.isPresent() && !json.dialect().isCurrent()) {
            json.get(STRICT)
                    .error(
                            "strict-by-stage",
                            "is true, but applies only to a source that is chosen by date",
                            "remove it, or remove source_stage");
        }
        return new Boundary(json.read(SOURCE), stage.orElse(0), stage.isEmpty(), strict);
    }

    private static Checkpointing checkpointing(JsonValue json) {
        return new Checkpointing(
                json.read(ENABLED),
                json.find(FIRST).orElse(null),
                json.find(INTERVAL).orElse(null),
                json.read(BASIS),
                json.read(COMPRESS));
    }
}
