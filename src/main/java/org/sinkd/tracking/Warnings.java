package org.sinkd.tracking;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.sinkd.core.Ids;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;

/** What the engine has to tell the operator, each thing once. */
final class Warnings {
    private static final int MOST_ANCHORS_NAMED = 64;

    private final Consumer<String> out;
    private final Set<String> said = new HashSet<>();
    private final Set<String> anchorsNamed = new HashSet<>();
    private final QuietLog failures;

    Warnings(Consumer<String> out) {
        this.out = out;
        this.failures = new QuietLog(out);
    }

    void once(String message) {
        if (said.add(message)) {
            out.accept(message);
        }
    }

    void unknownAnchor(String id) {
        if (anchorsNamed.size() < MOST_ANCHORS_NAMED && anchorsNamed.add(Ids.canonical(id))) {
            String escaped = id.replace("\\", "\\\\").replace("\"", "\\\"");
            out.accept("ignoring anchor " + Text.quoted(id) + ", which the site lacks; to use it, add these lines"
                    + " with its position:\n  [[anchor]]\n  id = \"" + Text.printable(escaped)
                    + "\"\n  position = [0, 0]");
        }
    }

    void trackerFailed(String tag, RuntimeException failure) {
        failures.report(() -> "the tracker of tag " + Text.quoted(tag) + " failed and starts afresh: "
                + Text.printable(failure.toString()));
    }

    long trackerFailures() {
        return failures.count();
    }
}
