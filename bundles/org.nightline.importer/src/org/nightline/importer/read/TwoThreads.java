package org.nightline.importer.read;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.nightline.core.Cancellation;

/** Does two pieces of work at once. Where both fail, the first one's failure is the one that is thrown. */
public final class TwoThreads {
    private TwoThreads() {}

    public static void run(Consumer<Cancellation> first, Consumer<Cancellation> second, Cancellation cancellation) {
        var failed = new AtomicBoolean();
        CompletableFuture<Void> other = CompletableFuture.runAsync(
                () -> second.accept(() -> failed.get() || cancellation.requested()),
                task -> Thread.ofPlatform().daemon().start(task));
        try {
            first.accept(cancellation);
            other.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failure.getCause();
        } finally {
            failed.set(true);
        }
    }
}
