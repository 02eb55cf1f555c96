package org.sinkd.tracking;

import java.util.Optional;
import java.util.Set;
import org.sinkd.core.Kind;
import org.sinkd.site.Tag;

/** A tracking method set up for one site. It holds whatever the site's trackers share, and serves one thread. */
public interface Method {
    /**
     * A tracker for a tag that has just been heard.
     *
     * @param tag its id is empty for the unlabelled emitters
     * @param seed the source of all the tracker's chance
     */
    Tracker start(Tag tag, long seed);

    /** Whether {@link #start} takes the unlabelled emitters. The engine gives it labelled tags in any case. */
    default boolean tracksEmitters() {
        return false;
    }

    /** Whether it uses the site's lag. */
    default boolean smooths() {
        return true;
    }

    /** The measurements that it needs and that are not among these, in words such as "range". */
    default Optional<String> lacks(Set<Kind> heard) {
        return Optional.empty();
    }
}
