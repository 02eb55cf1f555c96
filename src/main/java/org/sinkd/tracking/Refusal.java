package org.sinkd.tracking;

import java.util.Locale;
import java.util.Optional;

/** Why the engine did not use a report. */
public enum Refusal {
    /** It measures nothing, or its time or id is unusable. */
    INVALID,
    /** Its period closed too long ago. */
    LATE,
    UNKNOWN_ANCHOR,
    /** The site's allow or deny list excludes the tag. */
    EXCLUDED,
    /** It has no tag, and the site or the tracker has no unlabelled emitters. */
    UNLABELLED,
    TAG_LIMIT,
    /** Its period was skipped, or too many reports wait for theirs to close and its tag has more than its share. */
    OVERLOAD;

    /** What to tell the operator the first time, unless the refusal is what the site asks for. */
    Optional<String> advice() {
        return Optional.ofNullable(
                switch (this) {
                    case INVALID -> "ignoring reports that measure nothing, or whose time or id is unusable";
                    case LATE -> "dropping reports that come too late; raise delay under [tracking] to wait for them";
                    case UNLABELLED ->
                        "ignoring reports with no tag: they need an [emitters] section, and a tracker for emitters such as auto";
                    case TAG_LIMIT ->
                        "refusing new tags, as the limit is reached; under [tags], raise limit or add an allow list";
                    case OVERLOAD -> "too many reports wait in one period; shedding those of the busiest tags";
                    case UNKNOWN_ANCHOR, EXCLUDED -> null;
                });
    }

    /** The name in health and metrics. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
