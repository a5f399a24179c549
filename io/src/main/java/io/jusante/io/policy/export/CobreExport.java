package io.jusante.io.policy.export;

import io.jusante.io.policy.PolicySnapshot;
import io.jusante.policy.PolicyException;
import io.jusante.policy.dictionary.StateDictionary;
import io.jusante.policy.dictionary.StateVariable;
import io.jusante.policy.directory.PolicyDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Writes a policy directory that Cobre 0.5.1 loads: not compressed, and without bases, which would not fit its LPs. */
public final class CobreExport {
    private CobreExport() {}

    /** The target must be new or empty. */
    public static void write(PolicySnapshot snapshot, Path target) throws IOException {
        if (!snapshot.graph().isChain()) {
            throw new PolicyException(
                    "Cobre 0.5.1 cannot load this policy: its cuts belong to the nodes of a graph. Export a table");
        }
        StateDictionary dictionary = snapshot.dictionary();
        for (StateVariable variable : dictionary.variables()) {
            if (!variable.isKnownToCobre()) {
                throw new PolicyException(
                        "Cobre 0.5.1 cannot load this policy: it has no state variable such as %s of %s"
                                .formatted(variable.type(), variable.entity()));
            }
        }
        Files.createDirectories(target);
        try (Stream<Path> entries = Files.list(target)) {
            if (entries.findAny().isPresent()) {
                throw new IOException(target + " is not empty. Export to a new directory");
            }
        }
        boolean named = !dictionary.equals(StateDictionary.unnamed(dictionary.dimension()));
        PolicyDirectory.exportForCobre(target, snapshot.policy(), snapshot.summary(), named ? dictionary : null);
    }
}
