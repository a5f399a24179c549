package io.jusante.policy.directory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jusante.policy.PolicyException;
import io.jusante.policy.metadata.Summary;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class DamageTest extends SampleDirectory {

    private void assertRefused(String... words) {
        assertThatThrownBy(() -> Survey.of(root))
                .isInstanceOf(PolicyException.class)
                .hasMessageContainingAll(words);
    }

    private void replace(String name, String text, String replacement) throws IOException {
        Path file = root.resolve(name);
        assertThat(file).content().contains(text);
        Files.writeString(file, Files.readString(file).replace(text, replacement));
    }

    private void turnIntoCobresForm() throws IOException {
        root = parent.resolve("cobre");
        PolicyDirectory.exportForCobre(root, policy, Summary.of(policy, 1, 1, 0), null);
    }

    @Test
    void anyFileThatIsChangedTruncatedOrMissingIsNamed() throws IOException {
        assertThat(Layout.policyFiles(root)).hasSize(13);
        for (String name : Layout.policyFiles(root)) {
            Path file = root.resolve(name);
            byte[] sound = Files.readAllBytes(file);
            byte[] changed = sound.clone();
            changed[changed.length / 2] ^= 1;

            Files.write(file, changed);
            assertRefused(name, "damaged");
            Files.write(file, Arrays.copyOf(sound, sound.length / 2));
            assertRefused(name, "damaged");
            Files.delete(file);
            assertRefused(name, "missing");
            Files.write(file, sound);
        }
    }

    @Test
    void allFaultyFilesAreNamedAtOnce() throws IOException {
        Files.delete(root.resolve("cuts/stage_000.bin"));
        Files.writeString(root.resolve("states/stage_001.bin"), "?");

        assertRefused("cuts/stage_000.bin is missing", "states/stage_001.bin is damaged");
    }

    @Test
    void theMetadataMayBeLaidOutAnewButNotEdited() throws IOException {
        replace(Layout.METADATA, "\n", "\r\n  ");
        assertThat(Samples.textOfStored(root)).isEqualTo(Samples.textOf(policy));

        replace(Layout.METADATA, "\"completed_iterations\" : 1", "\"completed_iterations\" : 2");
        assertRefused("metadata.json is damaged", "checksum");
    }

    @Test
    void aNewerFormatIsRefusedInWords() throws IOException {
        replace(Layout.METADATA, "\"format_version\" : 2", "\"format_version\" : 3");

        assertRefused("format version 3", "newer");
    }

    @Test
    void laterReleasesOfCobreAreRefusedSinceTheirUnitsDiffer() throws IOException {
        turnIntoCobresForm();
        replace(Layout.METADATA, "0.5.1", "0.12.0");

        assertRefused("Cobre 0.12.0");
    }

    @Test
    void anAbsurdSizeInTheMetadataIsRefusedBeforeAnythingIsAllocated() throws IOException {
        turnIntoCobresForm();
        replace(Layout.METADATA, "\"num_stages\" : 2", "\"num_stages\" : 2000000000");

        assertRefused("metadata.json", "num_stages");
    }

    @Test
    void withoutChecksumsNoWildOffsetOrLengthGetsPastTheReader() throws IOException {
        turnIntoCobresForm();
        int refusals = 0;
        for (String name : List.of("cuts/stage_000.bin", "states/stage_000.bin")) {
            byte[] sound = Files.readAllBytes(root.resolve(name));
            for (int offset = 0; offset < sound.length; offset += Integer.BYTES) {
                for (int wild : new int[] {Integer.MAX_VALUE, Integer.MIN_VALUE, 1 << 29, -1, 0}) {
                    Files.write(
                            root.resolve(name),
                            ByteBuffer.wrap(sound.clone())
                                    .order(ByteOrder.LITTLE_ENDIAN)
                                    .putInt(offset, wild)
                                    .array());
                    try {
                        Survey.of(root);
                    } catch (PolicyException refusal) {
                        assertThat(refusal).hasMessageContaining(name);
                        refusals++;
                    }
                }
            }
            Files.write(root.resolve(name), sound);
        }
        assertThat(refusals).isGreaterThan(50);
    }
}
