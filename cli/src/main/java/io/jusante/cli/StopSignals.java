package io.jusante.cli;

import io.jusante.run.StopRequest;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Turns SIGTERM, SIGINT, SIGUSR1 and SIGHUP into a stop request while it is open. Only {@code sun.misc.Signal} can do that,
 * and it is reached by reflection because javac warns of every direct use, with no way to turn the warning off.
 */
final class StopSignals implements AutoCloseable {
    private static final List<String> NAMES = List.of("TERM", "INT", "USR1", "HUP");

    private final Map<String, Object> earlierHandlers = new HashMap<>();

    StopSignals(StopRequest stop) {
        for (String name : NAMES) {
            handle(name, handlerThatRuns(() -> stop.make("SIG" + name)))
                    .ifPresent(earlier -> earlierHandlers.put(name, earlier));
        }
    }

    @Override
    public void close() {
        earlierHandlers.forEach(StopSignals::handle);
    }

    private static Object handlerThatRuns(Runnable action) {
        try {
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            return MethodHandleProxies.asInterfaceInstance(
                    Class.forName("sun.misc.SignalHandler"), MethodHandles.dropArguments(run, 0, Object.class));
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("this JVM cannot handle signals", missing);
        }
    }

    /** Gives the handler that was replaced, or nothing if the JVM keeps this signal to itself. */
    private static Optional<Object> handle(String name, Object handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
            return Optional.ofNullable(
                    handle.invoke(null, signal.getConstructor(String.class).newInstance(name), handler));
        } catch (InvocationTargetException reserved) {
            return Optional.empty();
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("this JVM cannot handle signals", missing);
        }
    }
}
