package io.jusante.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import io.jusante.testing.Finished;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout, read-only and under a path with spaces. */
class ArchiveIT {
    @TempDir
    static Path scratch;

    private static Path home;

    @BeforeAll
    static void unpack() throws IOException {
        home = Files.createDirectory(scratch.resolve("my programs")).resolve("jusante é");
        Files.createDirectory(home);
        Command.of("tar", "-xzf", System.getProperty("jusante.archive"), "-C", home, "--strip-components=1")
                .run()
                .assertSuccess();
        Command.of("chmod", "-R", "a-w", home).run().assertSuccess();
    }

    @AfterAll
    static void allowCleanUp() {
        Command.of("chmod", "-R", "u+w", home).run().assertSuccess();
    }

    @Test
    void runsTheExampleWithItsStartupCacheKeptElsewhere(@TempDir Path work) {
        Path cache = work.resolve("a cache");

        jusante("run", home.resolve("examples/first-cascade"), "--output", "my results")
                .env("XDG_CACHE_HOME", cache)
                .in(work)
                .run()
                .assertSuccess();
        // In this mode the JVM refuses to start without a cache that fits.
        Finished again = jusante("--help")
                .env("XDG_CACHE_HOME", cache)
                .env("JUSANTE_JAVA_OPTS", "-XX:AOTMode=on")
                .run()
                .assertSuccess();

        assertThat(work.resolve("my results/policy/metadata.json")).content().contains("final_lower_bound");
        assertThat(work.resolve("my results/report.html")).isNotEmptyFile();
        assertThat(cache).isDirectoryRecursivelyContaining("glob:**.aot");
        assertThat(again.stderr()).isEmpty();
    }

    @Test
    void goesWithoutAStartupCacheInSilenceWhereNoneCanBeWritten() {
        Finished version = jusante("version").env("XDG_CACHE_HOME", home).run().assertSuccess();

        assertThat(version.stdout()).startsWith("jusante ");
        assertThat(version.stderr()).isEmpty();
    }

    @Test
    void holdsTheScriptsDocsAndEveryJarOfTheClassPath() throws IOException {
        assertThat(List.of("deploy/mpj/mpjrun", "deploy/mpj/mpjdaemon", "deploy/slurm/jusante.sbatch"))
                .allSatisfy(script -> assertThat(home.resolve(script)).isExecutable());
        assertThat(List.of("LICENSE", "NOTICE", "README.md", "docs/clusters.md", "deploy/licenses/MIT.txt"))
                .allSatisfy(file -> assertThat(home.resolve(file)).isNotEmptyFile());
        try (JarFile jar = new JarFile(home.resolve("jusante.jar").toFile())) {
            assertThat(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" ", -1))
                    .containsExactlyInAnyOrderElementsOf(
                            libraries().stream().map(name -> "lib/" + name).toList());
        }
        assertThat(libraries()).noneMatch(name -> name.contains("stubs"));
    }

    @Test
    void namesTheLicenceOfEveryLibrary() throws IOException {
        List<String> listed = Pattern.compile("`([\\w-]+)\\*`")
                .matcher(Files.readString(home.resolve("deploy/licenses/README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();

        assertThat(libraries())
                .filteredOn(name -> !name.startsWith("jusante-"))
                .as("jars with a row in deploy/licenses/README.md")
                .allMatch(name -> listed.stream().anyMatch(name::startsWith));
    }

    private static List<String> libraries() throws IOException {
        try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
            return jars.map(jar -> jar.getFileName().toString()).toList();
        }
    }

    private static Command jusante(Object... arguments) {
        Command command =
                Command.of(home.resolve("bin/jusante")).with(arguments).env("JUSANTE_STARTUP_CACHE", "on");
        // Root could write to a read-only directory, so it gives up that power.
        return Files.isWritable(home) ? command.under("setpriv", "--bounding-set=-dac_override") : command;
    }
}
