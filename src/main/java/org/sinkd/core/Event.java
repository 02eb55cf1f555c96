package org.sinkd.core;

import java.util.Locale;

/**
 * A change that consumers must not miss.
 *
 * @param subject the id of the tag or anchor
 * @param detail the zone entered or left, or else a sentence for people, which may be empty
 */
public record Event(double time, Type type, String subject, String detail) {
    /** What happened. */
    public enum Type {
        TAG_FOUND,
        TAG_LOST,
        ZONE_ENTERED,
        ZONE_LEFT,
        ANCHOR_FOUND,
        ANCHOR_LOST,
        ANCHOR_DEAF,
        ANCHOR_MOVED,
        ANCHOR_TURNED;

        /** The name in payloads. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean concernsAnchor() {
            return name().startsWith("ANCHOR");
        }
    }

    public Event at(double newTime) {
        return new Event(newTime, type, subject, detail);
    }
}
