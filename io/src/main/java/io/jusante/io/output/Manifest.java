package io.jusante.io.output;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.jusante.io.output.digest.DigestFile;
import io.jusante.io.output.digest.DigestLayout;
import io.jusante.io.output.digest.Outline;
import io.jusante.io.output.digest.Weights;
import io.jusante.policy.Policy;
import io.jusante.policy.PolicyDigest;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Says which simulation the scenarios in a directory belong to. It is written before the first of them.
 *
 * @param policy see {@link #identify}
 * @param inputs a digest of the case and of every setting that changes the results
 * @param probabilities by scenario; empty for a sample
 */
record Manifest(
        @JsonProperty("format_version") int formatVersion,
        @JsonProperty("policy") String policy,
        @JsonProperty("inputs") String inputs,
        @JsonProperty("scenarios") int scenarios,
        @JsonProperty("digests") DigestFile.Format digests,
        @JsonProperty("outline") Outline outline,
        @JsonProperty("probabilities") List<Double> probabilities) {
    /** Goes up whenever the layout of digests or of tables changes. */
    static final int FORMAT_VERSION = 4;

    private static final int WITHOUT_GROUPS = 2;
    private static final DigestFile.Format DIGESTS_WITHOUT_GROUPS = new DigestFile.Format(10, false);

    static Optional<Manifest> read(SimulationDirectory directory) throws IOException {
        JsonNode stored = OutputFiles.readJson(directory.manifest());
        if (stored.isMissingNode()) {
            return Optional.empty();
        }
        if (stored.path("format_version").asInt() > FORMAT_VERSION) {
            throw new IOException(directory.manifest() + " was written by a newer release of Jusante");
        }
        if (stored.path("format_version").asInt(FORMAT_VERSION) < WITHOUT_GROUPS) {
            throw new IOException(directory.manifest()
                    + " is of a simulation without checksums; run the case with --mode resume to simulate it anew");
        }
        if (stored.path("format_version").asInt() == WITHOUT_GROUPS
                && stored.path("outline") instanceof ObjectNode outline) {
            outline.put("unreported_steps", 0).putArray("groups");
            ((ObjectNode) stored).set("digests", OutputFiles.JSON.valueToTree(DIGESTS_WITHOUT_GROUPS));
        }
        if (stored.path("outline") instanceof ObjectNode outline) {
            outline.putIfAbsent("equipment", OutputFiles.JSON.valueToTree(Outline.FIRST_EQUIPMENT));
            outline.putIfAbsent("cost_names", OutputFiles.JSON.valueToTree(Outline.FIRST_COST_NAMES));
            outline.putIfAbsent("node_names", OutputFiles.JSON.createArrayNode());
        }
        ((ObjectNode) stored).putIfAbsent("probabilities", OutputFiles.JSON.createArrayNode());
        try {
            Manifest manifest = OutputFiles.JSON
                    .readerFor(Manifest.class)
                    .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES)
                    .readValue(stored);
            if (!manifest.probabilities.isEmpty() && manifest.probabilities.size() != manifest.scenarios) {
                throw new IOException(directory.manifest() + " is damaged: it lacks a probability for each scenario");
            }
            return Optional.of(manifest);
        } catch (JacksonException broken) {
            throw new IOException(directory.manifest() + " is damaged: it lacks part of its content", broken);
        }
    }

    /** Empty also if the manifest is damaged or of another release: then nothing there can be built on. */
    static Optional<Manifest> readIfSound(SimulationDirectory directory) {
        try {
            return read(directory);
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    /** The counts tell apart policies without cuts, and those whose scenarios are drawn from another stream. */
    static String identify(Policy policy) {
        return PolicyDigest.of(policy) + "-" + policy.completedIterations() + "-" + policy.randomStream();
    }

    boolean isOfTheSameSimulationAs(Manifest other) {
        return formatVersion == other.formatVersion
                && policy.equals(other.policy)
                && inputs.equals(other.inputs)
                && digests.equals(other.digests)
                && outline.equipment().equals(other.outline.equipment())
                && outline.costNames().equals(other.outline.costNames());
    }

    Weights weights(BitSet present) {
        return probabilities.isEmpty()
                ? Weights.ofSample(present.cardinality())
                : Weights.ofPaths(
                        present.stream().mapToDouble(probabilities::get).toArray());
    }

    DigestLayout layout() {
        return new DigestLayout(outline, digests);
    }

    void write(SimulationDirectory directory) throws IOException {
        OutputFiles.write(directory.manifest(), OutputFiles.JSON.writeValueAsBytes(this));
    }
}
