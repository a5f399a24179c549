package io.jusante.io.files;

import io.jusante.io.findings.Findings;
import io.jusante.io.findings.FindingsText;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A case directory that a test fills, and what reading it finds. */
public final class ScratchCase {
    private final Path root;
    private final Findings findings = new Findings();
    private final CaseFiles files;

    public ScratchCase(Path root) {
        this.root = root;
        this.files = new CaseFiles(root, findings);
    }

    public CaseFiles files() {
        return files;
    }

    public void write(String name, String text) {
        write(name, text, StandardCharsets.UTF_8);
    }

    public void write(String name, String text, Charset charset) {
        write(name, text.getBytes(charset));
    }

    public void write(String name, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            Files.write(root.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Each finding as it is shown, unknown names included. */
    public List<String> findings() {
        files.reportUnreadKeys();
        return findings.all().stream()
                .map(finding -> String.join("\n", FindingsText.lines(finding)))
                .toList();
    }

    /** The one finding that there must be. */
    public String finding() {
        List<String> all = findings();
        if (all.size() != 1) {
            throw new AssertionError("expected one finding, but got " + all);
        }
        return all.getFirst();
    }
}
