package io.jusante.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlurmIT {
    private static final Path SHIPPED_SCRIPT = Command.ROOT.resolve("deploy/slurm/jusante.sbatch");

    @AutoClose
    private static SlurmCluster slurm;

    @TempDir
    static Path slurmDirectory;

    @TempDir
    Path scratch;

    /** Not before all: the reports would say nothing of tests that were skipped from there. */
    @BeforeEach
    void startSlurmOnce() throws IOException {
        Prerequisites.assumeMpj();
        if (slurm == null) {
            slurm = new SlurmCluster(slurmDirectory);
            slurm.start();
        }
    }

    @Test
    void aJobThatIsWarnedRequeuesItselfAndEndsWithTheBitsOfOneProcess() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        String job = startOnTwoNodes(study);

        // What SLURM does two minutes before the time limit.
        slurm.client("scancel", "--batch", "--signal=USR1", job).run().assertSuccess();
        slurm.await("the job is queued again", () -> slurm.show(job).contains("JobState=PENDING"));
        assertEndsAfterOneRestart(job, study);
        assertThat(slurm.log(job)).containsIgnoringCase("resum");
        study.assertSameBitsAsOneProcess();
        assertThat(study.distribution().path("num_nodes").asInt()).isEqualTo(2);
        assertThat(study.distribution().path("threads_per_rank").asInt()).isEqualTo(3);
    }

    @Test
    void aPreemptedJobSavesAndGoesOnToTheBitsOfOneProcess() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        String job = startOnTwoNodes(study);

        slurm.client("srun", "--partition=urgent", "--nodes=2", "--cpus-per-task=4", "true")
                .run()
                .assertSuccess();
        slurm.await("the job is queued again", () -> slurm.show(job).contains("JobState=PENDING"));
        assertThat(slurm.log(job)).contains("PREEMPTION", "stopped on request");
        assertEndsAfterOneRestart(job, study);
        study.assertSameBitsAsOneProcess();
    }

    @Test
    void theLastElementOfAnArrayRequeuesOnlyItself() throws IOException {
        SmallStudy first = SmallStudy.in(Files.createDirectory(scratch.resolve("0")));
        SmallStudy last = SmallStudy.endless(Files.createDirectory(scratch.resolve("1")));
        Path element = scratch.resolve("%a");
        String job = submit(Command.jusante(
                        "slurm", element.resolve(first.directory().getFileName()))
                .with("--output", element.resolve(first.output().getFileName()), "--array", "0-1", "--threads", 1));
        slurm.await("the first element ends", () -> slurm.show(job + "_0").contains("JobState=COMPLETED"));
        slurm.await("a checkpoint is written", last::hasCheckpoint);

        slurm.client("scancel", "--batch", "--signal=USR1", job + "_1").run().assertSuccess();
        slurm.await("the last is queued again", () -> slurm.show(job + "_1").contains("JobState=PENDING"));

        assertThat(slurm.show(job + "_0")).contains("JobState=COMPLETED", "Restarts=0");
        assertThat(first.hasCheckpoint()).isTrue();
        slurm.client("scancel", job).run().assertSuccess();
    }

    @Test
    void aCancelledJobStaysCancelled() throws IOException {
        SmallStudy study = SmallStudy.endless(scratch);
        String job = slurm.submit(
                "--export=ALL,JUSANTE=" + Command.LAUNCHER,
                SHIPPED_SCRIPT,
                study.directory(),
                "--output",
                study.output());
        slurm.await("a checkpoint is written", study::hasCheckpoint);

        slurm.client("scancel", job).run().assertSuccess();

        assertThat(slurm.awaitEnd(job)).as(slurm.log(job)).isEqualTo("CANCELLED");
    }

    @Test
    void twoJobsOnOneNodeDoNotClash() throws IOException {
        SmallStudy endless = SmallStudy.endless(Files.createDirectory(scratch.resolve("first")));
        SmallStudy brief = SmallStudy.in(Files.createDirectory(scratch.resolve("second")));
        try (Running first = srun(endless).start();
                Running second = srun(brief).start()) {
            second.await().assertSuccess();
            endless.awaitCheckpoint(first);
            first.signal("USR1");
            first.await().assertExit(5);
        }
        brief.assertSameBitsAsOneProcess();
        assertThat(brief.distribution().path("world_size").asInt()).isEqualTo(2);
    }

    @Test
    void withoutSrunABatchScriptRunsOneProcess() throws IOException {
        SmallStudy study = SmallStudy.in(scratch);
        Path script = Files.writeString(scratch.resolve("plain.sbatch"), "#!/bin/sh\nexec \"$@\"\n");

        String job = slurm.submit(
                "--ntasks=3", script, Command.LAUNCHER, "run", study.directory(), "--output", study.output());

        assertThat(slurm.awaitEnd(job)).as(slurm.log(job)).isEqualTo("COMPLETED");
        assertThat(study.distribution().path("world_size").asInt()).isEqualTo(1);
    }

    private String startOnTwoNodes(SmallStudy study) throws IOException {
        String job = submit(
                Command.jusante("slurm", study.directory(), "--output", study.output(), "--nodes", 2, "--threads", 3));
        slurm.await("a checkpoint is written", study::hasCheckpoint);
        return job;
    }

    private static void assertEndsAfterOneRestart(String job, SmallStudy study) throws IOException {
        study.allowTwoMoreIterations();
        // Skips most of the two minutes that SLURM waits for the first launch's credential and messages to lapse.
        slurm.client("scontrol", "update", "jobid=" + job, "StartTime=now+4")
                .run()
                .assertSuccess();

        assertThat(slurm.awaitEnd(job)).as(slurm.log(job)).isEqualTo("COMPLETED");
        assertThat(slurm.show(job)).contains("Restarts=1");
    }

    private String submit(Command writer) throws IOException {
        String script = writer.with("--time", "1:00:00").run().assertSuccess().stdout();
        return slurm.submit(Files.writeString(scratch.resolve("job.sbatch"), script));
    }

    private static Command srun(SmallStudy study) {
        return slurm.client("srun", "--nodelist=node1", "--nodes=1", "--ntasks=2", Command.LAUNCHER)
                .with(study.run());
    }
}
