package org.sinkd.site;

import java.net.InetSocketAddress;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.core.Ids;
import org.sinkd.io.Text;

/**
 * A {@code [[radio]]} block. What it leaves out is up to the protocol.
 *
 * @param port a device, FIFO or file; {@code tcp://host:port}; or {@code -} for standard input
 * @param anchor the anchor's id, where the frames do not name it
 * @param tag the tag's id, where the frames do not name it
 */
public record RadioSettings(
        String port,
        String protocol,
        Optional<String> anchor,
        Optional<String> tag,
        Serial serial,
        ProtocolOptions options) {
    public static final String STANDARD_INPUT = "-";
    public static final int MOST = 64;

    private static final Pattern TCP = Pattern.compile("tcp://(?:\\[([0-9A-Fa-f:.]+)]|([\\w.-]+)):(\\d{1,5})/?");
    private static final int HIGHEST_TCP_PORT = 65_535;

    /**
     * How to set a serial port, which is always 8N1.
     *
     * @param baud absent for the protocol's usual one
     * @param flowControl whether to use RTS/CTS
     */
    public record Serial(OptionalInt baud, boolean flowControl, boolean dtr, boolean rts) {
        public static final Serial DEFAULT = new Serial(OptionalInt.empty(), false, true, true);

        static Serial read(Table table) {
            return new Serial(
                    table.has("baud")
                            ? OptionalInt.of(table.integer("baud", 9600, 300, 12_000_000))
                            : OptionalInt.empty(),
                    table.flag("flow_control", DEFAULT.flowControl),
                    table.flag("dtr", DEFAULT.dtr),
                    table.flag("rts", DEFAULT.rts));
        }
    }

    /** A block with only the two required keys. */
    public static RadioSettings of(String port, String protocol) {
        return new RadioSettings(
                port, protocol, Optional.empty(), Optional.empty(), Serial.DEFAULT, ProtocolOptions.DEFAULT);
    }

    static List<RadioSettings> readAll(Table site, Vocabulary vocabulary) {
        Set<String> ports = new HashSet<>();
        List<RadioSettings> radios = site.blocks("radio", table -> {
            RadioSettings radio = read(table, vocabulary);
            if (!radio.port.isEmpty() && !ports.add(radio.port)) {
                table.reject("port", Text.quoted(radio.port) + " is used by an earlier block; give each its own");
            }
            return radio;
        });
        if (radios.size() > MOST) {
            site.reject("radio", "has " + radios.size() + " blocks, and the limit is " + MOST);
        }
        return radios;
    }

    static RadioSettings read(Table table, Vocabulary vocabulary) {
        String port = table.requiredText("port", "/dev/ttyUSB0");
        if (port.contains("://") && tcpAddress(port).isEmpty()) {
            table.reject("port", "must be a path, or tcp://host:port with a port from 1 to " + HIGHEST_TCP_PORT);
        }
        String protocol = vocabulary.protocol(table, "protocol");
        return new RadioSettings(
                port,
                protocol,
                id(table, "anchor"),
                id(table, "tag"),
                Serial.read(table),
                ProtocolOptions.read(table, protocol));
    }

    private static Optional<String> id(Table table, String key) {
        Optional<String> id = table.text(key);
        if (id.filter(text -> text.isBlank() || text.length() > Ids.MAX_LENGTH).isPresent()) {
            table.reject(key, "must have from 1 to " + Ids.MAX_LENGTH + " characters");
        }
        return id;
    }

    /** The unresolved address, if the port is a well-formed {@code tcp://host:port}. */
    public static Optional<InetSocketAddress> tcpAddress(String port) {
        Matcher url = TCP.matcher(port);
        int number = url.matches() ? Integer.parseInt(url.group(3)) : 0;
        if (number < 1 || number > HIGHEST_TCP_PORT) {
            return Optional.empty();
        }
        return Optional.of(
                InetSocketAddress.createUnresolved(Objects.requireNonNullElse(url.group(1), url.group(2)), number));
    }

    /** The anchor of a frame that names none. */
    public String anchorOrPort() {
        return anchor.orElse(port);
    }

    /** The tag of a frame that names none, from a radio that is itself the tag. */
    public String tagOrPort() {
        return tag.orElse(port);
    }
}
