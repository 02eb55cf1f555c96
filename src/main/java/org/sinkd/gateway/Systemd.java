package org.sinkd.gateway;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.InputException;

/**
 * Tells systemd that the daemon is ready, how it is, and that it is alive. Java 17 has no datagram sockets in the Unix
 * domain, so this runs {@code systemd-notify}, which needs {@code NotifyAccess=all}. Outside systemd it does nothing.
 */
final class Systemd {
    private static final int PATIENCE_SECONDS = 5;

    /** Feeds within one watchdog interval, so that one or two may be late. */
    private static final int FEEDS = 4;

    private final Map<String, String> environment;
    private final Troubles troubles;
    private final double feedInterval;
    private boolean announced;
    private String status = "";
    private double lastFed = Double.NEGATIVE_INFINITY;
    private long progressWhenFed = -1;

    Systemd(Map<String, String> environment, Troubles troubles) {
        this.environment = environment;
        this.troubles = troubles;
        String micros = environment.getOrDefault("WATCHDOG_USEC", "");
        this.feedInterval = micros.matches("[1-9]\\d{0,17}") ? Long.parseLong(micros) / 1e6 / FEEDS : Double.NaN;
    }

    /**
     * Sends whatever is due. The watchdog is fed only if the engine has moved on since it was last fed.
     *
     * @param now on the monotonic clock
     * @param progress a count that rises while the engine works
     */
    synchronized void update(double now, long progress, String newStatus) {
        boolean feed = now - lastFed >= feedInterval && progress != progressWhenFed;
        List<String> assignments = new ArrayList<>();
        if (!announced) {
            assignments.add("READY=1");
        }
        if (!newStatus.equals(status)) {
            assignments.add("STATUS=" + newStatus);
        }
        if (feed) {
            assignments.add("WATCHDOG=1");
        }
        if (!assignments.isEmpty() && send(assignments)) {
            announced = true;
            status = newStatus;
            if (feed) {
                lastFed = now;
                progressWhenFed = progress;
            }
        }
    }

    private boolean send(List<String> assignments) {
        String socket = environment.get("NOTIFY_SOCKET");
        if (socket == null) {
            return true;
        }
        ProcessBuilder command =
                new ProcessBuilder("systemd-notify").redirectErrorStream(true).redirectOutput(Redirect.DISCARD);
        command.command().addAll(assignments);
        command.environment().put("NOTIFY_SOCKET", socket);
        try {
            run(command);
            troubles.clear(Trouble.SYSTEMD);
            return true;
        } catch (IOException failure) {
            troubles.raise(Trouble.SYSTEMD, "cannot reach systemd: " + InputException.reason(failure));
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private static void run(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        try {
            if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS) || process.exitValue() != 0) {
                throw new IOException("systemd-notify failed; the unit needs NotifyAccess=all");
            }
        } finally {
            process.destroyForcibly();
        }
    }
}
