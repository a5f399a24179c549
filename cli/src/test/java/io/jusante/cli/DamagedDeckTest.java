package io.jusante.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.io.newave.ImportOptions;
import io.jusante.io.newave.NewaveImport;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class DamagedDeckTest {
    private static final byte[] TYPED = " 0129.-\nX;\u0000".getBytes(StandardCharsets.US_ASCII);

    @Property(tries = 300, seed = "13", shrinking = ShrinkingMode.OFF)
    void aDamagedFileGivesFindingsOrACase(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        SmallDeck deck = new SmallDeck();
        List<String> names = List.copyOf(deck.files().keySet());
        deck.files().computeIfPresent(names.get(random.nextInt(names.size())), (_, bytes) -> damaged(bytes, random));
        Path directory = deck.writeTo(Files.createTempDirectory("deck"));
        try {
            assertFindingsOrACase(directory);
        } finally {
            for (String name : names) {
                Files.delete(directory.resolve(name));
            }
            Files.delete(directory);
        }
    }

    @Property(tries = 40, seed = "13", shrinking = ShrinkingMode.OFF)
    void aDamagedZipGivesFindingsOrACase(@ForAll long seed) throws IOException {
        Path zip = new SmallDeck().zipTo(Files.createTempFile("deck", ".zip"), "");
        try {
            assertFindingsOrACase(Files.write(zip, damaged(Files.readAllBytes(zip), new Random(seed))));
        } finally {
            Files.delete(zip);
        }
    }

    private static void assertFindingsOrACase(Path deck) throws IOException {
        NewaveImport result = NewaveImport.of(deck, ImportOptions.DEFAULT);
        assertThat(result.imported() == null).isNotEqualTo(result.findings().isEmpty());
    }

    /** Of a long binary file, only the first records are in use. */
    private static byte[] damaged(byte[] bytes, Random random) {
        if (random.nextInt(5) == 0) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length));
        }
        int reach = bytes.length > 100_000 ? 2400 : bytes.length;
        for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
            bytes[random.nextInt(reach)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : TYPED[random.nextInt(TYPED.length)];
        }
        return bytes;
    }
}
