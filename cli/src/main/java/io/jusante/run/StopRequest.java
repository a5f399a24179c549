package io.jusante.run;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The wish that a run end early. Any thread may make it, once or many times. */
public final class StopRequest {
    private final CompletableFuture<String> cause = new CompletableFuture<>();

    /** The cause says what asked, such as "SIGTERM". */
    public void make(String cause) {
        this.cause.complete(cause);
    }

    public boolean isMade() {
        return cause.isDone();
    }

    /** Passes on the first cause, at once if there is one already. */
    public void whenMade(Consumer<String> action) {
        var _ = cause.thenAccept(action);
    }

    /** Does work that cannot be interrupted and leaves nothing behind, and abandons it on a stop. */
    <T> Optional<T> race(Supplier<T> work) {
        CompletableFuture<Optional<T>> result = CompletableFuture.supplyAsync(
                () -> Optional.of(work.get()),
                task -> Thread.ofPlatform().name("loader").daemon().start(task));
        whenMade(_ -> result.complete(Optional.empty()));
        return result.join();
    }
}
