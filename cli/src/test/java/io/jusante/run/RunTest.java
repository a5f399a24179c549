package io.jusante.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.jusante.comm.SingleProcess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    @Test
    void aStopDoesNotWaitForTheCaseToLoad(@TempDir Path output) throws IOException {
        StopRequest stop = new StopRequest();
        CompletableFuture<CheckedCase> endlessLoad = new CompletableFuture<>();
        Run run = new Run(new RunSettings(output, 1, false), new SingleProcess(), stop, RunListener.SILENT);

        Outcome outcome = run.execute(() -> {
            stop.make("the test");
            return endlessLoad.join();
        });
        endlessLoad.cancel(false);

        assertThat(outcome.stopped()).isTrue();
        assertThat(output).isEmptyDirectory();
    }
}
