package org.sinkd.mqtt;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Ids;
import org.sinkd.io.JsonText;
import org.sinkd.site.MqttSettings;
import org.sinkd.site.Site;

/** Home Assistant's device discovery: a device for the bridge, each anchor and each known tag. Null stands for none. */
final class Discovery {
    private static final String STATE = "{{ value_json.state }}";

    private final Site site;
    private final Topics topics;
    private final MqttSettings settings;
    private final boolean enabled;

    /** What our device ids begin with. It differs between sites that share a broker. */
    private final String family;

    private final Pattern ownTopic;

    Discovery(Site site, Topics topics) {
        this.site = site;
        this.topics = topics;
        this.settings = site.mqtt().orElseThrow();
        this.enabled = settings.outputs().homeAssistant();
        this.family = Escaping.HOME_ASSISTANT.encode(settings.topic());
        this.ownTopic =
                Pattern.compile(Pattern.quote(devices(settings) + family) + "_(?<kind>tag|anchor)_(?<id>[^/]+)/config");
    }

    /** Where Home Assistant says "online" when it has started. */
    static String birthTopic(MqttSettings settings) {
        return settings.outputs().discoveryPrefix() + "/status";
    }

    static List<String> filters(MqttSettings settings) {
        return settings.outputs().homeAssistant()
                ? List.of(birthTopic(settings), devices(settings) + "+/config")
                : List.of();
    }

    /** Whether the devices that one section announced are still announced, on the same topics, under another. */
    static boolean staysInPlace(MqttSettings before, MqttSettings after) {
        return after.outputs().homeAssistant()
                && after.topic().equals(before.topic())
                && devices(after).equals(devices(before));
    }

    Optional<Topics.Subject> subjectOf(String topic) {
        Matcher match = ownTopic.matcher(topic);
        return match.matches()
                ? Optional.of(new Topics.Subject(
                        match.group("kind").equals("tag"), Escaping.HOME_ASSISTANT.decode(match.group("id"))))
                : Optional.empty();
    }

    String bridgeTopic() {
        return topicOf(bridgeId());
    }

    String anchorTopic(String id) {
        return topicOf(deviceId("anchor", id));
    }

    String tagTopic(String id) {
        return topicOf(deviceId("tag", id));
    }

    @Nullable
    String bridge() {
        String name = "sinkd " + site.name()
                + settings.instance().map(instance -> " " + instance).orElse("");
        return device(bridgeId(), name, "Gateway", device -> {
            device.add("binary_sensor", "connection", "Connection", List.of(), connectivity(topics.state()));
            device.add(
                    "binary_sensor",
                    "problem",
                    "Problem",
                    List.of(topics.state()),
                    json -> json.text("device_class", "problem")
                            .text("entity_category", "diagnostic")
                            .text("state_topic", topics.health())
                            .text("value_template", "{{ 'OFF' if value_json.healthy else 'ON' }}"));
        });
    }

    @Nullable
    String anchor(String id) {
        return device(
                deviceId("anchor", id),
                "Anchor " + id,
                "Anchor",
                device -> device.add(
                        "binary_sensor",
                        "connection",
                        "Connection",
                        List.of(topics.state()),
                        connectivity(topics.anchorAvailability(id))));
    }

    @Nullable
    String tag(String id) {
        if (!enabled || !site.tags().knows(id)) {
            return null;
        }
        String name = site.tags().describe(id).name().orElse("Tag " + id);
        return device(deviceId("tag", id), name, "Tag", device -> tagEntities(device, id));
    }

    private void tagEntities(Device device, String id) {
        String availability = topics.tagAvailability(id);
        String position = topics.tag(id, Outputs.HOME_ASSISTANT_LEAF);
        List<String> whileTracked = List.of(topics.state(), availability);
        device.add(
                "binary_sensor",
                "presence",
                "Presence",
                List.of(topics.state()),
                json -> onWhileOnline(json, availability).text("device_class", "presence"));
        if (!site.zones().isEmpty()) {
            // Jinja renders null as None, which Home Assistant takes as unknown.
            device.add(
                    "sensor",
                    "zone",
                    "Zone",
                    whileTracked,
                    json -> json.text("state_topic", topics.zone(id))
                            .text("value_template", "{{ value_json.zone }}")
                            .text("icon", "mdi:floor-plan"));
        }
        for (String axis : List.of("x", "y")) {
            device.add(
                    "sensor",
                    axis,
                    axis,
                    whileTracked,
                    json -> json.text("state_topic", position)
                            .text("value_template", "{{ value_json." + axis + " }}")
                            .text("unit_of_measurement", "m")
                            .count("suggested_display_precision", 1)
                            .flag("enabled_by_default", false));
        }
        if (site.georeference().isPresent()) {
            device.add(
                    "device_tracker",
                    "location",
                    null,
                    whileTracked,
                    json -> json.text("json_attributes_topic", position).text("source_type", "gps"));
        }
    }

    private static Consumer<JsonText> connectivity(String topic) {
        return json ->
                onWhileOnline(json, topic).text("device_class", "connectivity").text("entity_category", "diagnostic");
    }

    private static JsonText onWhileOnline(JsonText json, String topic) {
        return json.text("state_topic", topic)
                .text("value_template", STATE)
                .text("payload_on", "online")
                .text("payload_off", "offline");
    }

    private @Nullable String device(String id, String name, String model, Consumer<Device> entities) {
        if (!enabled) {
            return null;
        }
        return JsonText.of(json -> json.object(
                        "device",
                        device -> device.texts("identifiers", List.of(id))
                                .text("name", name)
                                .text("manufacturer", "sinkd")
                                .text("model", model))
                .object("origin", origin -> origin.text("name", "sinkd"))
                .object("components", components -> entities.accept(new Device(id, components))));
    }

    private record Device(String id, JsonText components) {
        /** An entity that is available while all of some topics say "online". With no name it takes the device's. */
        void add(String platform, String key, @Nullable String name, List<String> needs, Consumer<JsonText> rest) {
            components.object(key, json -> {
                json.text("platform", platform)
                        .text("unique_id", id + "_" + key)
                        .text("name", name);
                if (!needs.isEmpty()) {
                    json.text("availability_mode", "all")
                            .objects(
                                    "availability",
                                    needs,
                                    (entry, topic) -> entry.text("topic", topic).text("value_template", STATE));
                }
                rest.accept(json);
            });
        }
    }

    private String bridgeId() {
        return family + "_bridge"
                + settings.instance()
                        .map(name -> "_" + Escaping.HOME_ASSISTANT.encode(name))
                        .orElse("");
    }

    private String deviceId(String kind, String id) {
        return family + "_" + kind + "_" + Escaping.HOME_ASSISTANT.encode(Ids.canonical(id));
    }

    private String topicOf(String device) {
        return devices(settings) + device + "/config";
    }

    private static String devices(MqttSettings settings) {
        return settings.outputs().discoveryPrefix() + "/device/";
    }
}
