package io.jusante.io.newave.deck;

import io.jusante.io.findings.Wording;
import io.jusante.io.newave.text.DeckFiles;
import io.jusante.io.newave.text.Field;
import io.jusante.io.newave.text.Line;
import io.jusante.io.newave.text.TextFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code caso.dat}, {@code arquivos.dat} and {@code indices.csv}, which give the names of the other files. */
final class FileIndex {
    /** A file that {@code arquivos.dat} names, and the line on which it does. */
    enum Entry {
        DGER(1),
        SISTEMA(2),
        CONFHD(3),
        MODIF(4),
        CONFT(5),
        TERM(6),
        CLAST(7),
        EXPH(8),
        EXPT(9),
        PATAMAR(10),
        MANUTT(18),
        VAZPAST(20),
        C_ADIC(23),
        LOSS(24),
        GTMINPAT(25),
        DSVAGUA(28),
        PENALID(29),
        CURVA(30),
        AGRINT(31),
        ADTERM(32),
        GHMIN(33),
        CVAR(35),
        REE(36),
        RE(37);

        private final int line;

        Entry(int line) {
            this.line = line;
        }
    }

    static final String TAILRACE_KEY = "HIDRELETRICA-CADASTRO-RESERVATORIO-CURVAJUSANTE";
    static final String VOLUMES_KEY = "HIDRELETRICA-CADASTRO-RESERVATORIO";

    private static final String CSV_INDEX = "indices.csv";
    private static final String ELECTRIC_KEY = "RESTRICAO-ELETRICA-ESPECIAL";

    private final DeckFiles files;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, Field> csvFiles = new HashMap<>();

    FileIndex(DeckFiles files, boolean fpha, Notes notes) {
        this.files = files;
        TextFile index = open(files.text(DeckFiles.ENTRY_FILE).next().field(1, 80, "the name of the index"));
        while (lines.size() < Entry.RE.line) {
            lines.add(index.next());
        }
        if (files.has(CSV_INDEX)) {
            Set<String> wanted = fpha ? Set.of(ELECTRIC_KEY, TAILRACE_KEY, VOLUMES_KEY) : Set.of(ELECTRIC_KEY);
            readCsvIndex(files.text(CSV_INDEX), wanted, notes);
        }
    }

    /** Even a file without records has its comments, so an empty one is damaged. */
    TextFile open(Entry entry) {
        TextFile file = open(name(entry));
        if (file.isWhole() && !file.hasNext()) {
            file.error("file-cut-short", "is empty, but the deck needs it");
            return TextFile.unread(file.name());
        }
        return file;
    }

    /** A file that is switched off is not looked at, and has no records. */
    TextFile openIf(boolean switchedOn, Entry entry) {
        return switchedOn ? open(entry) : TextFile.unread(name(entry).text());
    }

    TextFile openIfNeededOrPresent(boolean needed, Entry entry) {
        return !needed && files.has(name(entry).text()) ? open(name(entry)) : openIf(needed, entry);
    }

    /** The file that the CSV index names, or else one of the usual name. */
    TextFile openElectricCsv() {
        return csvFiles.containsKey(ELECTRIC_KEY) ? openIfNamed(ELECTRIC_KEY) : files.text("restricao-eletrica.csv");
    }

    /** It has no records unless the CSV index names it under this key. */
    TextFile openIfNamed(String key) {
        Field name = csvFiles.get(key);
        return name == null ? TextFile.unread(key) : open(name);
    }

    private Field name(Entry entry) {
        return lines.get(entry.line - 1).field(31, 80, "the name of the file " + Wording.key(entry));
    }

    private TextFile open(Field name) {
        if (name.isBlank()) {
            name.error("missing-file", "the deck needs that file");
            return TextFile.unread("");
        }
        return files.text(name.text().split("\\s", 2)[0]);
    }

    private void readCsvIndex(TextFile index, Set<String> wanted, Notes notes) {
        while (index.hasRecord()) {
            Line line = index.next();
            Field name = line.cell(2, "the file's name");
            String key = line.cell(0, "the key").upperCase();
            if (wanted.contains(key)) {
                csvFiles.put(key, name);
            } else if (!line.isCsvComment()) {
                notes.leftOut("Files that " + index.name() + " names", name.text());
            }
        }
    }
}
