package io.jusante.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** Headless Chromium, from the PATH. */
final class Browser {
    private static final List<String> NAMES = List.of("chromium", "chromium-browser", "google-chrome");
    private static final List<String> FLAGS = List.of(
            "--headless",
            "--disable-gpu",
            "--disable-quic",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--host-resolver-rules=MAP * ~NOTFOUND",
            "--enable-logging=stderr",
            "--window-size=1400,900",
            "--dump-dom");

    /**
     * A page after its scripts have run.
     *
     * @param body without its scripts
     * @param console all that the page logged or threw
     */
    record Rendered(String body, List<String> console) {}

    /** Picks every entry of every list, points at every chart, and says how many curves and bars were drawn. */
    private static final String USER = """
            <script>
            for (const list of document.querySelectorAll("select")) {
              for (const option of list.options) {
                option.selected = true;
                list.dispatchEvent(new Event("change"));
              }
            }
            for (const node of document.querySelectorAll(".chart")) {
              echarts.getInstanceByDom(node).dispatchAction({ type: "showTip", seriesIndex: 0, dataIndex: 0 });
            }
            const blank = [...document.querySelectorAll(".chart")].filter((node) => node.querySelectorAll("path").length < 4);
            console.log(`charts: ${document.querySelectorAll(".chart svg").length}, blank: ${blank.length}`);
            </script>
            """;

    private Browser() {}

    /** Opens a page as a user would who tries all of it. */
    static Rendered use(Path page, Path scratch) throws IOException, InterruptedException {
        return open(Files.writeString(page, USER, StandardOpenOption.APPEND), scratch);
    }

    static Rendered open(Path page, Path scratch) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(executable().toString()));
        command.addAll(FLAGS);
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add("--user-data-dir=" + scratch.resolve("profile"));
        command.add(page.toUri().toString());
        Path dom = scratch.resolve("dom.html");
        Path log = scratch.resolve("browser.log");
        Process browser = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(log.toFile())
                .start();
        try {
            assertThat(browser.waitFor(3, TimeUnit.MINUTES))
                    .as("the browser ended")
                    .isTrue();
        } finally {
            browser.destroyForcibly();
        }
        String html = Files.readString(dom);
        assertThat(html).as(Files.readString(log)).contains("</main>");
        return new Rendered(
                html.substring(html.indexOf("<body>"), html.indexOf("</main>")),
                Files.readAllLines(log).stream()
                        .filter(line -> line.contains(":CONSOLE"))
                        .toList());
    }

    private static Path executable() {
        Optional<Path> found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(directory -> NAMES.stream().map(name -> Path.of(directory, name)))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(found.isPresent(), "Chromium is not installed");
        return found.orElseThrow();
    }
}
