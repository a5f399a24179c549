package io.jusante.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A deck of November and December 2030 and one post-study year, with two blocks. In submarket 1 the reservoir Upper
 * feeds, through its fictitious copy, the run-of-river Lower of submarket 2. Both have a head of 100 m.
 */
public final class SmallDeck {
    private final Map<String, byte[]> files = new TreeMap<>();

    public SmallDeck() {
        text("caso.dat", "arquivos.dat");
        Map<Integer, String> names = Map.ofEntries(
                Map.entry(1, "dger"),
                Map.entry(2, "sistema"),
                Map.entry(3, "confhd"),
                Map.entry(4, "modif"),
                Map.entry(5, "conft"),
                Map.entry(6, "term"),
                Map.entry(7, "clast"),
                Map.entry(8, "exph"),
                Map.entry(9, "expt"),
                Map.entry(10, "patamar"),
                Map.entry(18, "manutt"),
                Map.entry(20, "vazpast"),
                Map.entry(24, "loss"),
                Map.entry(28, "dsvagua"),
                Map.entry(29, "penalid"),
                Map.entry(30, "curva"),
                Map.entry(31, "agrint"),
                Map.entry(32, "adterm"),
                Map.entry(35, "cvar"),
                Map.entry(36, "ree"));
        text(
                "arquivos.dat",
                IntStream.rangeClosed(1, 38)
                        .mapToObj(line -> " ".repeat(30) + names.getOrDefault(line, "none") + ".dat")
                        .toArray(String[]::new));
        general();
        network();
        hydros();
        text("conft.dat", "c", "c", "    7 GAS               1     EX      7");
        text("term.dat", "c", "c", "   7 GAS            100. 100.   10.00  20.00");
        text("manutt.dat", "c", "c", " ".repeat(17) + "  7" + " ".repeat(20) + "16112030  15    100.00");
        text("clast.dat", "c", "c", "    7 GAS          Gas         200.00", " 9999");
        text("penalid.dat", "c", "c", " VAZMIN        3000.00");
        text(
                "restricao-eletrica.csv",
                "& c",
                "RE; 1; ener_interc(2,1) + 0.5ger_usih(2)",
                "RE-LIM-FORM-PER-PAT; 1; 2030/11; 2030/11; 2; -1.1e30; 70");
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public SmallDeck replace(String file, String old, String replacement) {
        String text = new String(bytes(file), StandardCharsets.ISO_8859_1);
        if (!text.contains(old)) {
            throw new IllegalArgumentException(file + " lacks " + old);
        }
        files.put(file, text.replace(old, replacement).getBytes(StandardCharsets.ISO_8859_1));
        return this;
    }

    /** Sets a numbered line of dger.dat, from column 22 on. */
    SmallDeck general(int line, String value) {
        String label = String.format(Locale.ROOT, "%-21s", "LINE " + line);
        String text = new String(bytes("dger.dat"), StandardCharsets.ISO_8859_1);
        text("dger.dat", text.replaceFirst(label + ".*", label + value));
        return this;
    }

    byte[] bytes(String file) {
        return Objects.requireNonNull(files.get(file));
    }

    public Path writeTo(Path directory) throws IOException {
        Files.createDirectories(directory);
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Files.write(directory.resolve(file.getKey()), file.getValue());
        }
        return directory;
    }

    public Path zipTo(Path file, String folder) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(folder + entry.getKey().toUpperCase(Locale.ROOT)));
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    private void general() {
        Map<Integer, Integer> values =
                new HashMap<>(Map.of(4, 1, 6, 11, 7, 2030, 9, 1, 16, 2, 18, 2, 19, 2, 21, 1990, 26, 12));
        IntStream.of(2, 3, 17, 20, 22, 27, 33, 40, 41, 43, 47).forEach(line -> values.put(line, 1));
        Stream<String> numbered = IntStream.rangeClosed(1, 66)
                .mapToObj(line -> String.format(Locale.ROOT, "%-21s%4d", "LINE " + line, values.getOrDefault(line, 0)));
        text(
                "dger.dat",
                Stream.concat(numbered, Stream.of("REST.ELETRI ESPECIAIS   1", "CANAL DE DESVIO         0"))
                        .toArray(String[]::new));
    }

    private void network() {
        text(
                "sistema.dat",
                "c",
                "c",
                "c",
                "   1",
                "c",
                "c",
                "c",
                "   1 HILLS       0 5000.00                         1.000",
                "   2 COAST       0 5000.00                         1.000",
                " 999",
                "c",
                "c",
                "c",
                "   1   2",
                year("2030   ", "    50. "),
                "",
                year("2030   ", "    40. "),
                " 999",
                "c",
                "c",
                "c",
                "   1",
                year("2030   ", "   100. "),
                year("POS    ", "   110. "),
                "   2",
                year("2030   ", "    80. "),
                year("POS    ", "    80. "),
                " 999",
                "c",
                "c",
                "c",
                "   2    1  WIND",
                year("2030   ", "    10. "),
                " 999");
        text(
                "patamar.dat",
                "c",
                "c",
                "  2",
                "c",
                "c",
                "c",
                year("2030  ", "0.2500  "),
                year("      ", "0.7500  "),
                "c",
                "c",
                "c",
                "c",
                "   1",
                year("   2030 ", "1.3000 "),
                year("        ", "0.9000 "),
                "9999",
                "c",
                "c",
                "c",
                "c",
                "c",
                "   1   2",
                year("   2030 ", "0.7000 "),
                year("        ", "1.1000 "));
        text(
                "agrint.dat",
                "c",
                "c",
                "c",
                "   1   2   1  1.0000",
                " 999",
                "c",
                "c",
                "c",
                "   1  11 2030 11 2030     30.     -1.",
                " 999");
    }

    private void hydros() {
        text("ree.dat", "c", "c", "c", "   1 HILLS          1", "   2 COAST          2", " 999");
        text(
                "confhd.dat",
                "c",
                "c",
                "    1 UPPER           1     0    1  50.00   EX      1     1990     2024",
                "    2 LOWER           2     0    2   0.00   EX      0     1990     2024",
                "    3 FICT.UPPER      1     2    2  50.00   EX      0     1990     2024");
        text("modif.dat", "c", "c", " USINA    1", " VMAXT    12 2030  80.0 '%'", " CFUGA    12 2030  110.0");
        text("dsvagua.dat", "c", "c", year("2030    2", "  -1.00"), year("2030    2", "  -0.50"), "9999");
        text(
                "curva.dat",
                "c",
                " 000 011 001",
                "c",
                "c",
                "   2       2000.00",
                " 999",
                "c",
                "c",
                "c",
                "   2",
                year("2030  ", " 20.0 "),
                "9999");
        ByteBuffer registry = ByteBuffer.allocate(320 * 792).order(ByteOrder.LITTLE_ENDIAN);
        for (int plant = 0; plant < 3; plant++) {
            int at = plant * 792;
            registry.putFloat(at + 40, 100)
                    .putFloat(at + 44, 600)
                    .putFloat(at + 64, 200)
                    .putFloat(at + 692, 100);
            registry.putInt(at + 152, 1)
                    .putInt(at + 156, 2)
                    .putFloat(at + 176, 45)
                    .putFloat(at + 496, 100)
                    .putInt(at + 516, 60);
            registry.putFloat(at + 536, plant == 2 ? 0 : 0.009f)
                    .putInt(at + 544, 1)
                    .putFloat(at + 548, 100);
            registry.putFloat(at + 787, 300).put(at + 791, (byte) (plant == 1 ? 'D' : 'M'));
        }
        files.put("hidr.dat", registry.array());
        ByteBuffer flows = ByteBuffer.allocate(35 * 12 * 1280).order(ByteOrder.LITTLE_ENDIAN);
        Random random = new Random(1);
        for (int month = 0; month < 35 * 12; month++) {
            int upper = 40 + random.nextInt(30);
            flows.putInt(1280 * month, upper).putInt(1280 * month + 4, upper + (month == 0 ? -3 : 5 + month % 7));
        }
        files.put("vazoes.dat", flows.array());
    }

    static String year(String start, String month) {
        return start + month.repeat(12);
    }

    void text(String name, String... lines) {
        files.put(name, String.join("\r\n", lines).getBytes(StandardCharsets.ISO_8859_1));
    }
}
