package org.sinkd.gateway;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.sinkd.io.InputException;
import org.sinkd.site.Site;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The daemon as a process, which signals control. */
public final class Service {
    private static final Logger LOG = LoggerFactory.getLogger(Service.class);

    private Service() {}

    /** Returns after SIGTERM or SIGINT. It throws if the engine dies, so that systemd starts a new process. */
    public static void run(Setup setup) {
        // Signals are caught first, so that one which comes during the start waits for it.
        CompletableFuture<Void> stop = Signals.stopRequested();
        CompletableFuture<Daemon> started = new CompletableFuture<>();
        Signals.onReload(() -> reload(started.join()));
        try (Daemon daemon = Daemon.start(setup)) {
            started.complete(daemon);
            warnOfMissingEnds(daemon.model().site());
            CompletableFuture.anyOf(stop, daemon.ended()).join();
        } catch (CompletionException died) {
            LOG.error("the engine has died; please report this", died.getCause());
            throw died;
        }
    }

    private static void warnOfMissingEnds(Site site) {
        if (site.radios().isEmpty()
                && site.mqtt().filter(mqtt -> !mqtt.inputs().isEmpty()).isEmpty()) {
            LOG.warn("no reports can arrive; add a [[radio]] block, which 'sinkd probe' prints");
        }
        if (site.mqtt().isEmpty() && site.web().isEmpty()) {
            LOG.warn("positions go nowhere; add an [mqtt] or a [web] section");
        }
    }

    private static void reload(Daemon daemon) {
        try {
            daemon.reload();
        } catch (InputException refused) {
            LOG.debug("the daemon has logged why it refused to reload", refused);
        }
    }
}
