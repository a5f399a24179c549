package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The scripts of deploy/mpj. */
class MpjrunIT {
    private static final int DAEMON_PORT = 40_055;

    @TempDir
    Path scratch;

    @BeforeEach
    void needsMpj() {
        Prerequisites.assumeMpj();
    }

    @Test
    void multicoreModeStopsOnASignalAndResumesToTheSameBits() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        try (Running run = script("mpjrun", "-np", 2).with(study.run()).start()) {
            study.awaitCheckpoint(run);
            assertMallocIsTuned(run);
            run.signal("TERM");
            run.await().assertExit(5);
        }
        study.allowTwoMoreIterations();

        script("mpjrun", "-np", 3)
                .with(study.run())
                .with("--mode", "resume")
                .run()
                .assertSuccess();

        study.assertSameBitsAsOneProcess();
        assertThat(study.distribution().path("world_size").asInt()).isEqualTo(3);
    }

    @Test
    void killingTheScriptLeavesNoOrphans() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        try (Running run = script("mpjrun", "-np", 1).with(study.run()).start()) {
            study.awaitCheckpoint(run);
            List<ProcessHandle> started = run.handle().descendants().toList();
            run.signal("KILL");

            assertThat(started)
                    .isNotEmpty()
                    .allSatisfy(process -> assertThat(process.onExit()).succeedsWithin(2, TimeUnit.MINUTES));
        }
    }

    @Test
    void clusterModeGivesTheBitsOfOneProcess() throws IOException {
        SmallStudy study = SmallStudy.in(scratch);
        Path machines = Files.write(scratch.resolve("machines"), TwoNodes.NAMES);
        try (TwoNodes nodes = new TwoNodes(scratch);
                Running first = nodes.on(0, script("mpjdaemon")).start();
                Running second = nodes.on(1, script("mpjdaemon")).start()) {
            first.awaitThat("the daemon listens", () -> nodes.isListening(0, DAEMON_PORT));
            second.awaitThat("the daemon listens", () -> nodes.isListening(1, DAEMON_PORT));

            nodes.on(0, script("mpjrun", "-np", 3, "-dev", "niodev", "-machinesfile", machines))
                    .with(study.run())
                    .run()
                    .assertSuccess();
        }
        study.assertSameBitsAsOneProcess();
        assertThat(study.distribution().path("num_nodes").asInt()).isEqualTo(2);
    }

    private static void assertMallocIsTuned(Running run) throws IOException {
        List<ProcessHandle> jvms = run.handle()
                .descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .toList();
        assertThat(jvms).as("the starter and the ranks").hasSizeGreaterThan(1);
        for (ProcessHandle jvm : jvms) {
            Path environment = Path.of("/proc", Long.toString(jvm.pid()), "environ");
            assertThat(Files.readString(environment, StandardCharsets.ISO_8859_1)
                            .contains("GLIBC_TUNABLES="))
                    .isTrue();
        }
    }

    private Command script(String name, Object... arguments) {
        return Command.of(Command.ROOT.resolve("deploy/mpj").resolve(name))
                .with(arguments)
                .env("XDG_CACHE_HOME", scratch.resolve("a cache"));
    }
}
