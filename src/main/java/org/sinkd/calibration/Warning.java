package org.sinkd.calibration;

import java.util.Locale;
import java.util.Optional;
import org.sinkd.io.Text;
import org.sinkd.site.Anchor;

/**
 * Something about a survey or a site that the installer should know.
 *
 * @param anchor the id of the anchor that it concerns, if it concerns one
 * @param message a whole sentence, with the remedy
 */
public record Warning(Code code, Optional<String> anchor, String message) {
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
        return new Warning(code, Optional.empty(), message);
    }

    /** The predicate follows the anchor's name. */
    static Warning about(Anchor anchor, Code code, String predicate) {
        return new Warning(code, Optional.of(anchor.id()), "anchor " + Text.quoted(anchor.id()) + " " + predicate);
    }
}
