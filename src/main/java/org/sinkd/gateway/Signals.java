package org.sinkd.gateway;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CompletableFuture;
import org.sinkd.radio.port.SerialLibrary;

/**
 * Unix signals. A shutdown hook would not do: it cannot reload, and it races the serial library's own hook. The
 * JDK keeps {@code sun.misc.Signal} for this purpose, but naming it draws a warning that cannot be suppressed.
 */
public final class Signals {
    private Signals() {}

    /** Completes on SIGTERM or SIGINT, which no longer end the process by themselves. */
    public static CompletableFuture<Void> stopRequested() {
        CompletableFuture<Void> requested = new CompletableFuture<>();
        on("TERM", () -> requested.complete(null));
        on("INT", () -> requested.complete(null));
        return requested;
    }

    /**
     * Runs the action on SIGUSR1. The usual SIGHUP works only until a serial port is opened: the serial library then
     * has it ignored, and the JVM refuses to catch a SIGHUP that is ignored.
     */
    static void onReload(Runnable action) {
        on("HUP", action);
        on("USR1", action);
        SerialLibrary.afterLoading(() -> on("USR1", action));
    }

    private static void on(String name, Runnable action) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.publicLookup()
                    .findVirtual(Runnable.class, "run", MethodType.methodType(void.class))
                    .bindTo(action);
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot handle SIG" + name, failure);
        }
    }
}
