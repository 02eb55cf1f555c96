package org.sinkd.site;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.sinkd.io.Text;

/**
 * The {@code [mqtt]} section.
 *
 * @param topic the root of our topics
 * @param instance this daemon's name, where several serve one site
 * @param requests whether requests are answered
 */
public record MqttSettings(
        BrokerSettings broker,
        String topic,
        Optional<String> instance,
        Share share,
        Set<Input> inputs,
        SilabsSettings silabs,
        Outputs outputs,
        boolean requests) {

    /** A kind of report that can arrive through the broker. */
    public enum Input {
        SINKD,
        ESPRESENSE,
        SILABS;

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What is published beside positions, and how often.
     *
     * @param discoveryPrefix the root of Home Assistant's topics
     * @param deadBand in metres; NaN leaves each output its own default
     * @param minInterval in seconds; NaN likewise
     */
    public record Outputs(
            boolean homeAssistant,
            String discoveryPrefix,
            boolean ownTracks,
            boolean omlox,
            boolean distances,
            double deadBand,
            double minInterval) {}

    static MqttSettings read(Table table, Path siteFile, Table site) {
        Share share = Share.read(table);
        if (share.of() > 1 && site.has("emitters")) {
            table.reject("shares", "cannot split a site with [emitters], whose reports name no tag; use one tracker");
        }
        return new MqttSettings(
                BrokerSettings.read(table, siteFile),
                root(table, "topic", "sinkd"),
                instance(table, share),
                share,
                inputs(table, share),
                table.section("silabs", SilabsSettings::read),
                outputs(table, site.has("georeference")),
                table.flag("requests", false));
    }

    private static Outputs outputs(Table table, boolean georeferenced) {
        boolean ownTracks = table.flag("owntracks", false);
        if (ownTracks && !georeferenced) {
            table.reject("owntracks", "needs a [georeference] section, with the origin's latitude and longitude");
        }
        return new Outputs(
                table.flag("home_assistant", false),
                root(table, "home_assistant_prefix", "homeassistant"),
                ownTracks,
                table.flag("omlox", false),
                table.flag("distances", false),
                table.number("dead_band", Double.NaN, 0, 1000),
                table.number("min_interval", Double.NaN, 0, 86_400));
    }

    private static String root(Table table, String key, String fallback) {
        String topic = table.text(key).orElse(fallback);
        if (topic.length() > 200 || !BrokerSettings.canSend(topic) || !topic.matches("(?!\\$)[^/+#]+(/[^/+#]+)*")) {
            table.reject(
                    key,
                    "must be up to 200 characters, such as \"" + fallback + "\" or \"plant/hall-2\","
                            + " with no + or #, no $ at the start and no / at either end");
        }
        return topic;
    }

    private static Optional<String> instance(Table table, Share share) {
        if (!share.equals(Share.ALL)) {
            table.require("instance", "\"north\"");
        }
        Optional<String> name = table.text("instance");
        if (name.filter(text -> !text.matches("[\\w.-]{1,64}")).isPresent()) {
            table.reject("instance", "must be 1 to 64 of the characters A-Z a-z 0-9 _ . -");
        }
        return name;
    }

    private static Set<Input> inputs(Table table, Share share) {
        List<String> known = Arrays.stream(Input.values()).map(Input::label).toList();
        Set<Input> inputs = share.of() > 1 ? EnumSet.of(Input.SINKD) : EnumSet.noneOf(Input.class);
        for (String name : table.texts("inputs")) {
            if (known.contains(name)) {
                inputs.add(Input.values()[known.indexOf(name)]);
            } else {
                table.reject("inputs", "cannot hold " + Text.quoted(name) + "; " + Text.suggestion(name, known));
            }
        }
        if (share.equals(Share.NONE) && !inputs.isEmpty()) {
            table.reject("inputs", "belongs on the instances that track, not on a sink that forwards");
        }
        return Set.copyOf(inputs);
    }
}
