package org.sinkd.demo;

import java.util.Locale;
import org.sinkd.core.Point;

/** The site of the load test and the soak: a hall with four zones, ringed by anchors. */
final class Hall {
    private static final Point SIZE = new Point(40, 25);

    private Hall() {}

    /** A site file's area, zones and anchors. */
    static String toml(int anchors) {
        StringBuilder toml = new StringBuilder(
                format("name = \"hall\"\n\n[area]\nmin = [0, 0]\nmax = [%.0f, %.0f]\n", SIZE.x(), SIZE.y()));
        for (int zone = 0; zone < 4; zone++) {
            double left = zone * SIZE.x() / 4;
            toml.append(format(
                    "\n[[zone]]\nname = \"bay %d\"\npolygon = [[%2$.0f, 0], [%3$.0f, 0], [%3$.0f, %4$.0f], [%2$.0f, %4$.0f]]\n",
                    zone + 1, left, left + SIZE.x() / 4, SIZE.y()));
        }
        for (int anchor = 0; anchor < anchors; anchor++) {
            double angle = 2 * Math.PI * (anchor + 0.5) / anchors;
            toml.append(format(
                    "\n[[anchor]]\nid = \"%04X\"\nposition = [%.2f, %.2f]\n",
                    0xA000 + anchor, SIZE.x() / 2 * (1 + Math.cos(angle)), SIZE.y() / 2 * (1 + Math.sin(angle))));
        }
        return toml.toString();
    }

    static String radio(PtyRadio radio) {
        return "\n[[radio]]\nport = '" + radio.port() + "'\nprotocol = \"sinkd\"\n";
    }

    /** The sections for a broker and for storage. More keys of {@code [storage]} may follow. */
    static String services(LocalMosquitto broker) {
        return "\n[mqtt]\nurl = \"mqtt://" + Loopback.HOST + ":" + broker.port()
                + "\"\n\n[storage]\ndirectory = \"disk/state\"\n";
    }

    /** A 48-bit address. */
    static String address(long number) {
        return format("02%010X", number & 0xFF_FFFF_FFFFL);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not among the product's dependencies.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
