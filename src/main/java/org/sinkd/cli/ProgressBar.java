package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.sinkd.io.Progress;

/** Shows progress on standard error: a bar on a terminal, and otherwise a line for each tenth of the work. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 30;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal;
    private String shown = "";

    ProgressBar(PrintWriter err) {
        this(err, isTerminal(2));
    }

    ProgressBar(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    @Override
    public synchronized void update(String stage, double fraction) {
        double done = Math.max(0, Math.min(1, fraction));
        String bar = "#".repeat((int) (done * WIDTH)) + "-".repeat(WIDTH - (int) (done * WIDTH));
        String text = String.format(Locale.ROOT, "[%s] %3.0f%% %s", bar, 100 * done, stage);
        String identity = terminal ? text : String.valueOf((int) (10 * done));
        if (!identity.equals(shown)) {
            shown = identity;
            err.print(terminal ? ERASE_LINE + text : text + "\n");
            err.flush();
        }
    }

    @Override
    public void close() {
        if (terminal) {
            err.print(ERASE_LINE);
            err.flush();
        }
    }

    /** Java 17 can tell this only of standard output, which is often a file while a person watches. */
    static boolean isTerminal(int descriptor) {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                    .toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return false;
        }
    }
}
