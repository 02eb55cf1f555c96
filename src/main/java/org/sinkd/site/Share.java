package org.sinkd.site;

import org.sinkd.core.Ids;

/**
 * The part of a site's tags and anchors that one instance answers for. Ids fall into a fixed number of buckets, so
 * that those who forward reports need not know how many instances track them.
 *
 * @param number from 1 to {@code of}; 0 for a sink that only forwards
 */
public record Share(int number, int of) {
    /** Divides evenly among 2, 3, 4, 6, 8 or 12 instances. */
    public static final int BUCKETS = 24;

    public static final Share ALL = new Share(1, 1);
    public static final Share NONE = new Share(0, 1);

    static Share read(Table table) {
        if (table.flag("forward", false)) {
            if (table.has("share") || table.has("shares")) {
                table.reject("forward", "rules out share and shares: a sink that forwards tracks no tags");
            }
            return NONE;
        }
        if (table.has("share") || table.has("shares")) {
            table.require("share", "1");
            table.require("shares", "2");
        }
        int of = table.integer("shares", 1, 1, BUCKETS);
        return new Share(table.integer("share", 1, 1, table.has("shares") ? of : BUCKETS), of);
    }

    /** An id's bucket. It appears in topics, so it must never change. */
    public static int bucket(String id) {
        // FNV's low bits follow the id's last characters; multiplying by 2^64 over the golden ratio mixes them upwards.
        long hash = Ids.stableHash(id);
        return (int) ((((hash ^ (hash >>> 32)) * 0x9e3779b97f4a7c15L) >>> 32) % BUCKETS);
    }

    public boolean holds(int bucket) {
        return bucket % of == number - 1;
    }

    public boolean holds(String id) {
        return of == 1 ? number == 1 : holds(bucket(id));
    }
}
