package org.sinkd.tracking.filter;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sinkd.core.Kind;
import org.sinkd.site.Tag;
import org.sinkd.tracking.Method;
import org.sinkd.tracking.Tracker;

/**
 * A method for labelled tags.
 *
 * @param needs it can work with any one of these kinds
 * @param trackers makes a tag's tracker from a seed
 */
public record PublishedMethod(Set<Kind> needs, boolean smooths, BiFunction<Tag, Long, Tracker> trackers)
        implements Method {
    /** Every kind of measurement. */
    public static final Set<Kind> ANY = Collections.unmodifiableSet(EnumSet.allOf(Kind.class));

    @Override
    public Tracker start(Tag tag, long seed) {
        return trackers.apply(tag, seed);
    }

    @Override
    public Optional<String> lacks(Set<Kind> heard) {
        return lacking(needs, heard);
    }

    /** The kinds that a method could work with, in words, if none of them was heard. */
    public static Optional<String> lacking(Set<Kind> needs, Set<Kind> heard) {
        return Collections.disjoint(needs, heard)
                ? Optional.of(needs.stream().sorted().map(Kind::label).collect(Collectors.joining(" or ")))
                : Optional.empty();
    }
}
