package io.jusante.io.newave.deck;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.Place;
import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.DeckFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Optional;

/** {@code hidr.dat}: a binary record for each plant's code. */
final class HydroRegistry {
    private static final String FILE = "hidr.dat";
    private static final List<Integer> PLANT_COUNTS = List.of(320, 600);

    private final Place place;
    private final Findings findings;
    private byte[] content = new byte[0];
    private int recordBytes;

    HydroRegistry(DeckFiles files) {
        place = Place.of(files.spelling(FILE));
        findings = files.findings();
        files.bytes(FILE).ifPresent(this::accept);
    }

    /** Empty after an error, and for a plant that is left out and need not be registered. */
    Optional<RegistryRecord> record(HydroEntry entry) {
        if (recordBytes == 0) {
            return Optional.empty();
        }
        if (entry.code() > content.length / recordBytes) {
            entry.codeField()
                    .error("unknown-id", place.file() + " has only " + content.length / recordBytes + " records");
            return Optional.empty();
        }
        ByteBuffer bytes = ByteBuffer.wrap(content)
                .slice((entry.code() - 1) * recordBytes, recordBytes)
                .order(ByteOrder.LITTLE_ENDIAN);
        Findings heard = entry.status() == Status.LEFT_OUT ? new Findings() : findings;
        return Optional.of(
                new RegistryRecord(bytes, place.at("record " + entry.code() + " (" + entry.name() + ")"), heard));
    }

    private void accept(byte[] bytes) {
        content = bytes;
        for (int size : List.of(RegistryRecord.NARROW_BYTES, RegistryRecord.WIDE_BYTES)) {
            if (PLANT_COUNTS.stream().anyMatch(count -> count * size == bytes.length)) {
                recordBytes = size;
                return;
            }
        }
        findings.error(
                "wrong-size",
                place,
                "has %s bytes, but must have 320 or 600 records of %d or %d bytes"
                        .formatted(Wording.count(bytes.length), RegistryRecord.NARROW_BYTES, RegistryRecord.WIDE_BYTES),
                "copy the file again, as binary");
    }
}
