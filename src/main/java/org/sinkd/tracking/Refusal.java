package org.sinkd.tracking;

import java.util.Locale;

/** Why the engine did not use a report. */
public enum Refusal {
    /** It measures nothing, or its time or tag id is unusable. */
    INVALID,
    /** Its period closed too long ago. */
    LATE,
    UNKNOWN_ANCHOR,
    /** The site's allow or deny list excludes the tag. */
    EXCLUDED,
    /** It has no tag, and the site or the tracker has no unlabelled emitters. */
    UNLABELLED,
    TAG_LIMIT,
    /** Too many reports wait for their period to close, and its tag has more than its share. */
    OVERLOAD;

    /** The name in health and metrics. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
