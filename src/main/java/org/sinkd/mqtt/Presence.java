package org.sinkd.mqtt;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.io.JsonText;
import org.sinkd.site.Anchor;
import org.sinkd.site.Share;
import org.sinkd.site.Site;

/**
 * Keeps the retained state of this instance's tags and anchors true: availability, zone and discovery. Tags that the
 * site names are always shown. Others are forgotten some time after they are lost.
 */
final class Presence {
    /** Seconds for which a lost stranger stays shown as offline. */
    static final double STRANGERS_STAY = 600;

    private final Topics topics;
    private final Retained retained;
    private final Share share;

    /** By canonical id. */
    private final Map<String, Shown> tags = new HashMap<>();

    /** The tracked ones, by their id as fixes spell it. */
    private final Map<String, Shown> online = new HashMap<>();

    /** Lost and unnamed, the oldest first: those that an allow list's prefix covers, and strangers. */
    private final Set<Shown> lostMembers = new LinkedHashSet<>();

    private final Set<Shown> lostStrangers = new LinkedHashSet<>();
    private final Map<String, Boolean> anchors = new LinkedHashMap<>();

    private Site site;
    private Set<String> named = Set.of();
    private Discovery discovery;

    private static final class Shown {
        final String id;
        double lostAt;

        @Nullable
        String zone;

        Shown(String id) {
            this.id = id;
        }
    }

    Presence(Site site, Topics topics, Retained retained) {
        this.site = site;
        this.topics = topics;
        this.retained = retained;
        this.share = site.mqtt().orElseThrow().share();
        this.discovery = new Discovery(site, topics);
    }

    /** Shows a site, at first or after a change. {@code now} is in seconds, on a clock that never steps. */
    synchronized void show(Site changed, double now) {
        site = changed;
        discovery = new Discovery(site, topics);
        named = namedTags();
        retained.put(discovery.bridgeTopic(), discovery.bridge());
        showAnchors();
        named.forEach(id -> tags.computeIfAbsent(id, Shown::new));
        lostMembers.clear();
        lostStrangers.clear();
        for (Shown tag : List.copyOf(tags.values())) {
            publish(tag);
            if (!online.containsKey(tag.id)) {
                retire(tag, now);
            }
        }
    }

    /** Returns the zone that the tag was in before. */
    synchronized @Nullable String seen(Fix fix) {
        Shown tag = online.get(fix.tag());
        if (tag == null) {
            tag = respelt(fix.tag());
            lostMembers.remove(tag);
            lostStrangers.remove(tag);
            online.put(tag.id, tag);
        } else if (Objects.equals(tag.zone, fix.zone())) {
            return tag.zone;
        }
        String formerZone = tag.zone;
        tag.zone = fix.zone();
        publish(tag);
        return formerZone;
    }

    synchronized void lost(String id, double now) {
        Shown tag = online.remove(id);
        if (tag != null) {
            tag.zone = null;
            retire(tag, now);
            publish(tag);
        }
    }

    synchronized void anchor(String id, boolean isOnline) {
        Boolean was = anchors.replace(id, isOnline);
        if (was != null && was != isOnline) {
            retained.put(topics.anchorAvailability(id), state(isOnline));
        }
    }

    synchronized void expire(double now) {
        while (!lostStrangers.isEmpty() && now - lostStrangers.iterator().next().lostAt >= STRANGERS_STAY) {
            forget(lostStrangers.iterator().next());
        }
    }

    /** The broker retains something on this topic, from an earlier run if we did not put it there. */
    synchronized void correct(String topic, String payload, double now) {
        if (retained.holds(topic)) {
            return;
        }
        Optional<Topics.Subject> subject = topics.subjectOf(topic)
                .or(() -> discovery.subjectOf(topic))
                .filter(found -> found.id().length() <= Ids.MAX_LENGTH && share.holds(found.id()));
        if (subject.isEmpty()) {
            return;
        }
        String id = subject.get().id();
        boolean worthKeeping = site.tags().knows(id) || payload.equals(Topics.ONLINE);
        if (subject.get().isTag() && worthKeeping && !tags.containsKey(Ids.canonical(id))) {
            Shown tag = respelt(id);
            retire(tag, now);
            publish(tag);
        }
        if (!retained.holds(topic)) {
            retained.clear(topic);
        }
    }

    /** Nothing is tracked any more, and no one will be there to forget the strangers. */
    synchronized void signOff(double now) {
        List.copyOf(online.keySet()).forEach(id -> lost(id, now));
        List.copyOf(lostStrangers).forEach(this::forget);
        List.copyOf(anchors.keySet()).forEach(id -> anchor(id, false));
    }

    /** Removes our devices from Home Assistant. */
    synchronized void withdrawDiscovery() {
        retained.put(discovery.bridgeTopic(), null);
        anchors.keySet().forEach(id -> retained.put(discovery.anchorTopic(id), null));
        tags.keySet().forEach(id -> retained.put(discovery.tagTopic(id), null));
    }

    private Set<String> namedTags() {
        Set<String> ids = new LinkedHashSet<>(site.tags().listed().keySet());
        site.tags().allow().ifPresent(allowed -> ids.addAll(allowed.ids()));
        ids.removeIf(id -> !share.holds(id) || !site.tags().admits(id));
        return ids;
    }

    private void showAnchors() {
        Map<String, Boolean> former = new HashMap<>(anchors);
        anchors.clear();
        for (Anchor anchor : site.anchors()) {
            if (share.holds(anchor.id())) {
                anchors.put(anchor.id(), Boolean.TRUE.equals(former.remove(anchor.id())));
            }
        }
        for (String id : former.keySet()) {
            retained.put(discovery.anchorTopic(id), null);
            retained.put(topics.anchorAvailability(id), null);
        }
        anchors.forEach((id, isOnline) -> {
            retained.put(discovery.anchorTopic(id), discovery.anchor(id));
            retained.put(topics.anchorAvailability(id), state(isOnline));
        });
    }

    /** The tag's entry. If it had one under another spelling of its address, those topics are cleared. */
    private Shown respelt(String id) {
        Shown tag = tags.get(Ids.canonical(id));
        if (tag != null && tag.id.equals(id)) {
            return tag;
        }
        if (tag != null) {
            drop(tag);
        }
        Shown fresh = new Shown(id);
        tags.put(Ids.canonical(id), fresh);
        return fresh;
    }

    /** Queues an offline tag to be forgotten, unless the site names it. */
    private void retire(Shown tag, double now) {
        if (named.contains(Ids.canonical(tag.id))) {
            return;
        }
        Set<Shown> lost = site.tags().knows(tag.id) ? lostMembers : lostStrangers;
        if (lost.size() >= site.tags().limit()) {
            forget(lost.iterator().next());
        }
        tag.lostAt = now;
        lost.add(tag);
    }

    private void publish(Shown tag) {
        retained.put(discovery.tagTopic(tag.id), discovery.tag(tag.id));
        retained.put(
                topics.zone(tag.id), site.zones().isEmpty() ? null : JsonText.of(json -> json.text("zone", tag.zone)));
        retained.put(topics.tagAvailability(tag.id), state(online.containsKey(tag.id)));
    }

    private void forget(Shown tag) {
        retained.put(discovery.tagTopic(tag.id), null);
        drop(tag);
    }

    private void drop(Shown tag) {
        tags.remove(Ids.canonical(tag.id));
        online.remove(tag.id);
        lostMembers.remove(tag);
        lostStrangers.remove(tag);
        retained.put(topics.zone(tag.id), null);
        retained.put(topics.tagAvailability(tag.id), null);
    }

    private static String state(boolean isOnline) {
        return isOnline ? Topics.ONLINE : Topics.OFFLINE;
    }
}
