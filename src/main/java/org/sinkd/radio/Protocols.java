package org.sinkd.radio;

import static org.sinkd.radio.Protocol.Unnamed.NEITHER;

import java.util.List;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.radio.protocol.CsvDecoder;
import org.sinkd.radio.protocol.SinkdDecoder;
import org.sinkd.radio.protocol.UbloxDecoder;

/** The registry of protocols. */
public final class Protocols {
    private static final List<Protocol> ALL = List.of(
            new Protocol("sinkd", NEITHER, List.of(115_200), SinkdDecoder::new),
            new Protocol("csv", NEITHER, List.of(115_200), CsvDecoder::new),
            new Protocol("ublox", NEITHER, List.of(115_200, 1_000_000), UbloxDecoder::new));

    private Protocols() {}

    public static List<Protocol> all() {
        return ALL;
    }

    public static List<String> names() {
        return ALL.stream().map(Protocol::name).toList();
    }

    /** The protocol of this name, or an {@link InputException} that suggests one. */
    public static Protocol named(String name) {
        return ALL.stream()
                .filter(protocol -> protocol.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "unknown protocol " + Text.quoted(name) + "; " + Text.suggestion(name, names())));
    }
}
