package org.sinkd.site;

import java.util.AbstractList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinkd.core.Ids;
import org.sinkd.io.Text;

/** The site's anchors in the file's order, which is the numbering that trackers use. */
public final class Anchors extends AbstractList<Anchor> {
    public static final int MOST = 1000;

    private final List<Anchor> anchors;
    private final Map<String, Integer> numbers = new HashMap<>();

    public Anchors(List<Anchor> anchors) {
        this.anchors = List.copyOf(anchors);
        for (int i = 0; i < anchors.size(); i++) {
            numbers.put(anchors.get(i).id(), i);
            numbers.put(Ids.canonical(anchors.get(i).id()), i);
        }
    }

    static Anchors read(Table site) {
        Set<String> taken = new HashSet<>();
        List<Anchor> anchors = site.blocks("anchor", block -> {
            Anchor anchor = Anchor.read(block);
            claim(anchor.id(), taken, block);
            return anchor;
        });
        if (!site.has("anchor")) {
            site.reject("anchor", "is missing; add an [[anchor]] block, with id and position, for each anchor");
        } else if (anchors.size() > MOST) {
            site.reject("anchor", "has " + anchors.size() + " blocks, and the limit is " + MOST);
        }
        return new Anchors(anchors);
    }

    /** Checks that a block's id is usable, and is not among those that earlier blocks took. */
    static void claim(String id, Set<String> taken, Table block) {
        if (id.length() > Ids.MAX_LENGTH) {
            block.reject("id", "is longer than " + Ids.MAX_LENGTH + " characters");
        } else if (!id.isEmpty() && !taken.add(Ids.canonical(id))) {
            block.reject("id", Text.quoted(id) + " is used by an earlier block; give each its own");
        }
    }

    /** The number of the anchor with this id, however an address is typed, or -1. */
    public int numberOf(String id) {
        Integer exact = numbers.get(id);
        return exact != null ? exact : numbers.getOrDefault(Ids.canonical(id), -1);
    }

    public Optional<Anchor> find(String id) {
        int number = numberOf(id);
        return number < 0 ? Optional.empty() : Optional.of(anchors.get(number));
    }

    @Override
    public Anchor get(int number) {
        return anchors.get(number);
    }

    @Override
    public int size() {
        return anchors.size();
    }
}
