package org.sinkd.demo;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Shows each tag's latest position and the last few events in place, so that the text above them stays in view. */
public final class Screen {
    private static final int EVENTS = 4;
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";
    private static final String ERASE_LINE = "\033[K";

    private final PrintWriter terminal;
    private final Map<String, String> positions = new TreeMap<>();
    private final Deque<String> events = new ArrayDeque<>();
    private int linesShown;

    public Screen(PrintWriter terminal) {
        this.terminal = terminal;
    }

    public synchronized void show(String topic, String payload) {
        JsonObject json = JsonParser.parseString(payload).getAsJsonObject();
        if (topic.endsWith("/position")) {
            positions.put(topic, topic + "  " + position(json));
        } else {
            events.addLast(String.format(Locale.ROOT, "%-23s  %s", topic, event(json)));
            if (events.size() > EVENTS) {
                events.removeFirst();
            }
        }
        redraw();
    }

    private void redraw() {
        List<String> lines = new ArrayList<>(positions.values());
        lines.addAll(events);
        terminal.print((linesShown > 0 ? "\033[" + linesShown + "F" : "") + NO_WRAP);
        lines.forEach(line -> terminal.print(line + ERASE_LINE + "\n"));
        terminal.print(WRAP);
        terminal.flush();
        linesShown = lines.size();
    }

    private static String position(JsonObject json) {
        return String.format(
                Locale.ROOT,
                "%-11s  x %5.2f  y %5.2f  radius %4.2f  %s",
                text(json, "name"),
                json.get("x").getAsDouble(),
                json.get("y").getAsDouble(),
                json.get("radius").getAsDouble(),
                text(json, "zone"));
    }

    private static String event(JsonObject json) {
        return text(json, "type") + " " + text(json, "tag") + text(json, "anchor") + " " + text(json, "zone");
    }

    private static String text(JsonObject json, String key) {
        JsonElement value = json.get(key);
        return value == null || value.isJsonNull() ? "" : value.getAsString();
    }
}
