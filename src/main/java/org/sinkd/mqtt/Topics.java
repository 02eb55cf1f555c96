package org.sinkd.mqtt;

import java.util.List;
import java.util.Optional;
import org.sinkd.site.MqttSettings;

/** The names of our own topics. */
final class Topics {
    static final String ONLINE = "{\"state\":\"online\"}";
    static final String OFFLINE = "{\"state\":\"offline\"}";

    private final String root;
    private final String bridge;

    /** The tag or anchor that a topic is about. */
    record Subject(boolean isTag, String id) {}

    Topics(MqttSettings settings) {
        root = settings.topic() + "/";
        bridge = root + "bridge/" + settings.instance().map(name -> name + "/").orElse("");
    }

    String state() {
        return bridge + "state";
    }

    String health() {
        return bridge + "health";
    }

    String request(String name) {
        return bridge + "request/" + name;
    }

    String response(String name) {
        return bridge + "response/" + name;
    }

    String event() {
        return root + "event";
    }

    String reportsPrefix() {
        return root + "reports/";
    }

    String tag(String id, String leaf) {
        return root + "tag/" + Escaping.TOPIC.encode(id) + "/" + leaf;
    }

    String zone(String tag) {
        return tag(tag, "zone");
    }

    String tagAvailability(String id) {
        return tag(id, "availability");
    }

    String anchorAvailability(String id) {
        return root + "anchor/" + Escaping.TOPIC.encode(id) + "/availability";
    }

    /** Filters for what is retained about tags and anchors. */
    List<String> presenceFilters() {
        return List.of(root + "tag/+/zone", root + "tag/+/availability", root + "anchor/+/availability");
    }

    Optional<Subject> subjectOf(String topic) {
        String[] levels =
                topic.startsWith(root) ? topic.substring(root.length()).split("/", -1) : new String[0];
        return levels.length == 3 && (levels[0].equals("tag") || levels[0].equals("anchor"))
                ? Optional.of(new Subject(levels[0].equals("tag"), Escaping.TOPIC.decode(levels[1])))
                : Optional.empty();
    }
}
