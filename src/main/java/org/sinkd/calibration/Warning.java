package org.sinkd.calibration;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sinkd.io.Text;

/**
 * Something about a survey or a site that the installer should know.
 *
 * @param anchors the ids of those that it concerns
 * @param message a whole sentence, with the remedy
 */
public record Warning(Code code, List<String> anchors, String message) {
    private static final int MOST_NAMED = 8;

    /** The kinds of warning, which docs/calibration.md explains. */
    public enum Code {
        UNKNOWN_ANCHOR,
        NO_TRUTH,
        OUTSIDE_AREA,
        POSITIVE_RSSI,
        FEW_PLACES,
        UNHEARD,
        UNDETERMINED,
        ON_BOUND,
        MISPLACED,
        SWAPPED,
        TURNED,
        REVERSED,
        NO_GAIN,
        FAILED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Warning of(Code code, String message) {
        return new Warning(code, List.of(), message);
    }

    /** One sentence, whose predicate is true of each of these anchors. */
    static Warning about(List<String> anchors, Code code, String predicate) {
        String names = anchors.stream().limit(MOST_NAMED).map(Text::quoted).collect(Collectors.joining(", "));
        String subject = anchors.size() == 1
                ? "anchor " + names
                : "each of " + anchors.size() + " anchors (" + names + (anchors.size() > MOST_NAMED ? ", ...)" : ")");
        return new Warning(code, List.copyOf(anchors), subject + " " + predicate);
    }
}
