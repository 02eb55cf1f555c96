package org.sinkd.gateway;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sinkd.core.Point;
import org.sinkd.site.SiteReader;
import org.sinkd.site.Vocabulary;

/** A square room with a ranging anchor in each corner, whose radio speaks csv. */
final class Room {
    static final List<Point> CORNERS = List.of(new Point(0, 0), new Point(8, 0), new Point(8, 8), new Point(0, 8));

    private final Path folder;

    Room(Path folder) {
        this.folder = folder;
    }

    Path file() {
        return folder.resolve("site.toml");
    }

    Path port() {
        return folder.resolve("radio");
    }

    Path storage() {
        return folder.resolve("disk/state");
    }

    /** Writes the site file: the room, its radio, and then these lines. */
    void describe(String... more) throws IOException {
        StringBuilder toml = new StringBuilder("[area]\nmin = [0, 0]\nmax = [8, 8]\n");
        for (int i = 0; i < CORNERS.size(); i++) {
            Point corner = CORNERS.get(i);
            toml.append("[[anchor]]\nid = 'a" + i + "'\nposition = [" + corner.x() + ", " + corner.y() + "]\n");
        }
        Files.writeString(file(), toml + radio(port()) + "\n" + String.join("\n", more) + "\n");
    }

    Setup setup() {
        return Setup.embedded(() -> SiteReader.read(file(), Vocabulary.ANY));
    }

    static String radio(Object port) {
        return "[[radio]]\nprotocol = 'csv'\nport = '" + port + "'";
    }

    static String mqtt(String url) {
        return "[mqtt]\nurl = '" + url + "'";
    }

    static String stored(boolean recording) {
        return "[storage]\ndirectory = 'disk/state'\nrecord = " + recording;
    }

    /** What the four anchors report of one packet. */
    static String packet(String tag, Point place) {
        return packet(tag, place, 0);
    }

    /** The same, when the first anchor's ranges are too long by some metres. */
    static String packet(String tag, Point place, double drift) {
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < CORNERS.size(); i++) {
            lines.append(String.format(
                    Locale.ROOT, "a%d,%s,,,,%.3f\n", i, tag, place.distanceTo(CORNERS.get(i)) + (i == 0 ? drift : 0)));
        }
        return lines.toString();
    }

    static boolean isNear(JsonObject position, Point place) {
        Point fix = new Point(position.get("x").getAsDouble(), position.get("y").getAsDouble());
        return fix.distanceTo(place) < 0.5;
    }

    static String topic(String tag) {
        return "sinkd/tag/" + tag + "/position";
    }
}
