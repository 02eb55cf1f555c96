package org.sinkd.gateway;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sinkd.io.Text;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What is wrong at present, for health. The log hears once when a trouble begins, and once when it ends. */
final class Troubles {
    private static final Logger LOG = LoggerFactory.getLogger(Troubles.class);

    private final Map<Trouble, String> present = new EnumMap<>(Trouble.class);

    /** A kind of trouble, with the line that the log gets when it is over. */
    enum Trouble {
        STALLED(true, "the engine is running again"),
        OVERLOAD(true, "the engine is keeping up again"),
        RECORDING(true, "recording again"),
        WEB(true, "the web server no longer waits"),
        STORAGE(false, "the storage folder takes writes again"),
        RELOAD(false, "the site and its calibration are valid again"),
        RESTART_NEEDED(false, "no change waits for a restart any more"),
        CALIBRATION(false, "the calibration is readable again"),
        SYSTEMD(false, "systemd is reachable again");

        /** Whether part of the job is not being done, rather than done worse. */
        private final boolean problem;

        private final String recovery;

        Trouble(boolean problem, String recovery) {
            this.problem = problem;
            this.recovery = recovery;
        }
    }

    /** Begins a trouble, or brings its description up to date. */
    synchronized void raise(Trouble trouble, String description) {
        String line = Text.printable(description.replace("\n", "; "));
        if (present.put(trouble, line) == null) {
            LOG.warn(line);
        }
    }

    /** As {@link #raise}, for the outcome of something that a person asked for, which the log always gets. */
    synchronized void raiseAnew(Trouble trouble, String description) {
        present.remove(trouble);
        raise(trouble, description);
    }

    synchronized void clear(Trouble trouble) {
        if (present.remove(trouble) != null) {
            LOG.info(trouble.recovery);
        }
    }

    void set(Trouble trouble, boolean holds, String description) {
        if (holds) {
            raise(trouble, description);
        } else {
            clear(trouble);
        }
    }

    List<String> problems() {
        return descriptions(true);
    }

    List<String> warnings() {
        return descriptions(false);
    }

    private synchronized List<String> descriptions(boolean problem) {
        return present.entrySet().stream()
                .filter(entry -> entry.getKey().problem == problem)
                .map(Map.Entry::getValue)
                .toList();
    }
}
