package io.jusante.cluster;

import io.jusante.testing.Command;
import io.jusante.testing.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A real SLURM with two nodes of four CPUs, each in a network namespace. */
final class SlurmCluster implements AutoCloseable {
    private static final String CONFIGURATION = """
            ClusterName=test
            SlurmctldHost=node0
            SlurmUser=root
            AuthInfo=socket=$D/munge.socket
            StateSaveLocation=$D/state
            SlurmdSpoolDir=$D/spool-%n
            SlurmctldPidFile=$D/slurmctld.pid
            SlurmdPidFile=$D/slurmd-%n.pid
            ProctrackType=proctrack/linuxproc
            TaskPlugin=task/none
            MpiDefault=none
            SelectType=select/cons_tres
            SelectTypeParameters=CR_CPU
            SchedulerParameters=batch_sched_delay=0,sched_interval=1
            SlurmdParameters=config_overrides
            ReturnToService=2
            MailProg=/bin/true
            PreemptType=preempt/partition_prio
            PreemptMode=REQUEUE
            NodeName=node[0-1] CPUs=4
            PartitionName=all Nodes=ALL Default=YES State=UP
            PartitionName=urgent Nodes=ALL PriorityTier=2 State=UP
            """;

    private final Path directory;
    private final TwoNodes nodes;
    private final List<Running> daemons = new ArrayList<>();

    SlurmCluster(Path directory) throws IOException {
        Prerequisites.assumePrograms(
                "SLURM (slurmctld, slurmd, slurm-client, munge)", "slurmctld", "slurmd", "sbatch", "munged");
        this.directory = directory;
        nodes = new TwoNodes(directory);
    }

    void start() throws IOException {
        for (String name : List.of("state", "spool-node0", "spool-node1")) {
            Files.createDirectory(directory.resolve(name));
        }
        Files.writeString(directory.resolve("slurm.conf"), CONFIGURATION.replace("$D", directory.toString()));
        Files.writeString(directory.resolve("cgroup.conf"), "CgroupPlugin=cgroup/v1\n");
        Path key = directory.resolve("munge.key");
        Path socket = directory.resolve("munge.socket");
        Command.of("mungekey", "-c", "-k", key).run().assertSuccess();
        launch(
                0,
                Command.of("munged", "-F", "-f", "--key-file=" + key, "--socket=" + socket)
                        .with(
                                "--pid-file=" + directory.resolve("munge.pid"),
                                "--seed-file=" + directory.resolve("munge.seed")));
        await("munge listens", () -> Files.exists(socket));
        launch(0, Command.of("slurmctld", "-D"));
        launch(0, Command.of("slurmd", "-D"));
        launch(1, Command.of("slurmd", "-D"));
        await(
                "both nodes are idle",
                () -> client("sinfo", "-h", "-o", "%D %T")
                        .run()
                        .stdout()
                        .strip()
                        .equals("2 idle"));
    }

    Command client(Object... words) {
        return on(0, Command.of(words));
    }

    /** Submits a script, whose output goes to {@link #log}, and gives the job's id. */
    String submit(Object... arguments) {
        return client("sbatch", "--parsable")
                .with(arguments)
                .run()
                .assertSuccess()
                .stdout()
                .strip();
    }

    String show(String job) {
        return client("scontrol", "--oneliner", "show", "job", job).run().stdout();
    }

    /** Waits until the job is neither queued nor running, and gives its state. */
    String awaitEnd(String job) {
        await(
                "job " + job + " ends",
                () -> client("squeue", "-h", "-j", job).run().stdout().isBlank());
        return show(job).replaceAll("(?s).*JobState=(\\w+).*", "$1");
    }

    String log(String job) throws IOException {
        return Files.readString(directory.resolve("slurm-" + job + ".out"));
    }

    void await(String description, BooleanSupplier condition) {
        daemons.getLast().awaitThat(description, condition);
    }

    @Override
    public void close() {
        daemons.reversed().forEach(Running::close);
        nodes.close();
    }

    private void launch(int node, Command daemon) {
        daemons.add(on(node, daemon).start());
    }

    private Command on(int node, Command command) {
        return nodes.on(node, command)
                .env("SLURM_CONF", directory.resolve("slurm.conf"))
                .in(directory);
    }
}
