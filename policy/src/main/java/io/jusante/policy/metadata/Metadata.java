package io.jusante.policy.metadata;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.policy.PolicyException;
import io.jusante.policy.Sha256;
import io.jusante.policy.format.MalformedFileException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code metadata.json}.
 *
 * @param checkpoint null in a policy that Cobre wrote, or that was exported for it
 */
public record Metadata(Summary summary, @Nullable Checkpoint checkpoint) {
    private static final String CHECKSUM = "checksum";

    /** Far beyond any study, but small enough to allocate before a file has confirmed it. */
    private static final int LARGEST_SIZE = 1 << 20;

    public ByteBuffer encode() {
        ObjectNode tree = Json.treeOf(summary);
        if (checkpoint != null) {
            tree.setAll(Json.treeOf(checkpoint));
            tree.put(CHECKSUM, checksumOf(tree));
        }
        return Json.indented(tree);
    }

    /** The path serves to name the file if its version is refused. */
    public static Metadata decode(ByteBuffer file, Path path) {
        ObjectNode tree = Json.parse(file, ObjectNode.class);
        // Later releases of Cobre have a format_version of their own, so that key does not tell.
        boolean ours = tree.has("jusante_version") || tree.has("fingerprint");
        Checkpoint checkpoint = ours ? checkpointOf(tree, path) : null;
        Summary summary = Json.convert(tree, Summary.class);
        if (!ours) {
            requireKnownCobre(summary.cobreVersion(), path);
        }
        if (summary.numStages() < 1 || summary.numStages() > LARGEST_SIZE) {
            throw new MalformedFileException("num_stages is " + summary.numStages());
        }
        if (summary.stateDimension() < 0 || summary.stateDimension() > LARGEST_SIZE) {
            throw new MalformedFileException("state_dimension is " + summary.stateDimension());
        }
        return new Metadata(summary, checkpoint);
    }

    private static Checkpoint checkpointOf(ObjectNode tree, Path path) {
        long version = tree.path("format_version").asLong();
        if (version > Checkpoint.FORMAT_VERSION) {
            throw new PolicyException(("%s has format version %d, which is newer than this release of Jusante can read"
                            + " (up to %d). Use the release that wrote it (%s) or a later one")
                    .formatted(
                            path,
                            version,
                            Checkpoint.FORMAT_VERSION,
                            tree.path("jusante_version").asText()));
        }
        String stated = tree.path(CHECKSUM).asText();
        tree.remove(CHECKSUM);
        if (!stated.equals(checksumOf(tree))) {
            throw new MalformedFileException("it does not match its own checksum");
        }
        return Json.convert(tree, Checkpoint.class);
    }

    private static void requireKnownCobre(@Nullable String version, Path path) {
        if (version == null) {
            throw new MalformedFileException("it has neither jusante_version nor cobre_version");
        }
        if (!version.startsWith("0.5.")) {
            throw new PolicyException(("%s was written by Cobre %s. Only policies of Cobre 0.5 can be read, since other"
                            + " releases keep their cuts in other units")
                    .formatted(path, version));
        }
    }

    /** Over the compact text, so that white space does not count. */
    private static String checksumOf(ObjectNode tree) {
        return Sha256.of(tree.toString());
    }
}
