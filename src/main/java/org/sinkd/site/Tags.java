package org.sinkd.site;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinkd.core.Ids;

/**
 * The {@code [tags]} section and the {@code [[tag]]} blocks.
 *
 * @param height in metres, or NaN if not given
 * @param maxSpeed in m/s
 * @param limit the most tags tracked at once
 * @param allow if present, only these and the listed tags are tracked
 * @param listed the {@code [[tag]]} blocks, by canonical id
 */
public record Tags(
        double height,
        double maxSpeed,
        int limit,
        Optional<IdPatterns> allow,
        IdPatterns deny,
        Map<String, Tag> listed) {

    static Tags read(Table site) {
        Map<String, Tag> listed = new LinkedHashMap<>();
        Tags tags = site.section(
                "tags",
                table -> new Tags(
                        table.number("height", Double.NaN, -Table.FARTHEST, Table.FARTHEST),
                        table.number("max_speed", 2, 0.001, 100),
                        table.integer("limit", 2500, 1, 1_000_000),
                        table.has("allow") ? Optional.of(IdPatterns.of(table.texts("allow"))) : Optional.empty(),
                        IdPatterns.of(table.texts("deny")),
                        Collections.unmodifiableMap(listed)));
        Set<String> taken = new HashSet<>();
        site.blocks("tag", block -> {
                    Tag tag = Tag.read(block, tags.height());
                    Anchors.claim(tag.id(), taken, block);
                    return tag;
                })
                .forEach(tag -> listed.put(Ids.canonical(tag.id()), tag));
        return tags;
    }

    /** The tag's own block, or else the defaults. */
    public Tag describe(String id) {
        Tag own = listed.get(Ids.canonical(id));
        return own != null ? own : new Tag(id, Optional.empty(), height, 0, Optional.empty());
    }

    /** Whether the site names this tag, in a block or the allow list, so that it is no passing stranger. */
    public boolean knows(String id) {
        return listed.containsKey(Ids.canonical(id))
                || (allow.isPresent() && allow.get().matches(id));
    }

    public boolean admits(String id) {
        return !deny.matches(id) && (allow.isEmpty() || knows(id));
    }
}
