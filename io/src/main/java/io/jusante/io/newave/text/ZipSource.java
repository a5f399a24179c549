package io.jusante.io.newave.text;

import io.jusante.io.findings.Wording;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A deck in a zip, at its root or in one folder. Its files are read into memory, and never unpacked. */
final class ZipSource implements DeckSource {
    private static final int MOST_ENTRIES = 10_000;
    private static final long LARGEST_CONTENT_BYTES = 512 << 20;
    private static final Pattern ESCAPING_PATH = Pattern.compile("^/|^[A-Za-z]:|(^|/)\\.\\.(/|$)|\\p{Cntrl}");

    private final ZipFile zip;
    private final List<? extends ZipEntry> entries;
    private final String folder;

    private ZipSource(ZipFile zip) throws ZipException {
        if (zip.size() > MOST_ENTRIES) {
            throw new ZipException("it has " + Wording.count(zip.size()) + " entries, and the limit is "
                    + Wording.count(MOST_ENTRIES));
        }
        this.zip = zip;
        entries = zip.stream().toList();
        checkEntries();
        folder = folderOfDeck();
    }

    /** Throws {@link ZipException} if the file is no zip, or is not one that a deck could come in. */
    static ZipSource of(Path file) throws IOException {
        // Names that are not marked as UTF-8 come in any code page, and this one accepts every byte.
        ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        try {
            return new ZipSource(zip);
        } catch (ZipException | IllegalArgumentException refusal) {
            zip.close();
            throw new ZipException(refusal.getMessage());
        }
    }

    @Override
    public List<String> names() {
        return entries.stream()
                .map(ZipSource::path)
                .filter(path -> folderOf(path).equals(folder))
                .map(path -> path.substring(folder.length()))
                .sorted()
                .toList();
    }

    @Override
    public byte[] read(String name) throws IOException {
        ZipEntry entry = entries.stream()
                .filter(it -> path(it).equals(folder + name))
                .findFirst()
                .orElseThrow();
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] content = in.readNBytes(LARGEST_FILE_BYTES + 1);
            CRC32 checksum = new CRC32();
            checksum.update(content);
            if (content.length <= LARGEST_FILE_BYTES && checksum.getValue() != entry.getCrc()) {
                throw new ZipException("its checksum in the zip does not match");
            }
            return content;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private void checkEntries() throws ZipException {
        double bytes = 0;
        for (ZipEntry entry : entries) {
            if (ESCAPING_PATH.matcher(path(entry)).find()) {
                throw new ZipException(
                        "the entry " + Wording.quoted(entry.getName()) + " is not a plain path within the zip");
            }
            bytes += entry.getSize();
        }
        if (bytes > LARGEST_CONTENT_BYTES) {
            throw new ZipException("its content is too large: %s, and the limit is %s"
                    .formatted(Wording.mebibytes((long) bytes), Wording.mebibytes(LARGEST_CONTENT_BYTES)));
        }
    }

    private String folderOfDeck() throws ZipException {
        List<String> folders = entries.stream()
                .map(ZipSource::path)
                .filter(path -> path.substring(folderOf(path).length()).equalsIgnoreCase(DeckFiles.ENTRY_FILE))
                .map(ZipSource::folderOf)
                .distinct()
                .toList();
        if (folders.isEmpty()) {
            List<String> paths = entries.stream().map(ZipSource::path).toList();
            throw new ZipException(
                    "it has no " + DeckFiles.ENTRY_FILE + (paths.isEmpty() ? "" : ", only " + Wording.list(paths)));
        }
        if (folders.size() > 1) {
            throw new ZipException("it holds several decks, in "
                    + Wording.list(folders.stream().map(Wording::quoted).toList()));
        }
        return folders.getFirst();
    }

    private static String path(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
