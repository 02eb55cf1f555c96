package org.sinkd.site;

import java.util.List;

/** The names that the registries of trackers and protocols know. An empty list allows any name. */
public record Vocabulary(List<String> trackers, List<String> protocols) {
    public static final Vocabulary ANY = new Vocabulary(List.of(), List.of());

    String tracker(Table table, String key, String fallback) {
        return oneOf(trackers, table, key, fallback);
    }

    String protocol(Table table, String key) {
        table.require(key, "\"sinkd\"");
        return oneOf(protocols, table, key, "");
    }

    private static String oneOf(List<String> names, Table table, String key, String fallback) {
        return names.isEmpty() ? table.text(key).orElse(fallback) : table.choice(key, fallback, names);
    }
}
