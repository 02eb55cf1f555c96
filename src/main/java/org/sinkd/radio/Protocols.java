package org.sinkd.radio;

import java.util.List;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.radio.protocol.CsvDecoder;
import org.sinkd.radio.protocol.Dwm1001Decoder;
import org.sinkd.radio.protocol.Esp32CsiDecoder;
import org.sinkd.radio.protocol.Esp32FtmDecoder;
import org.sinkd.radio.protocol.MauwbDecoder;
import org.sinkd.radio.protocol.NrfSnifferDecoder;
import org.sinkd.radio.protocol.PcapDecoder;
import org.sinkd.radio.protocol.SensniffDecoder;
import org.sinkd.radio.protocol.SinkdDecoder;
import org.sinkd.radio.protocol.TinyOsDecoder;
import org.sinkd.radio.protocol.UbloxDecoder;
import org.sinkd.radio.protocol.XbeeDecoder;

/** The registry of protocols. */
public final class Protocols {
    /** Where two fit the same bytes equally well, the earlier is preferred; so the loosest format is last. */
    private static final List<Protocol> ALL = List.of(
            new Protocol("sinkd", List.of(115_200), SinkdDecoder::new),
            new Protocol("ublox", List.of(115_200, 1_000_000), UbloxDecoder::new),
            new Protocol("xbee", List.of(9600, 115_200), XbeeDecoder::plain),
            new Protocol("xbee-escaped", List.of(9600, 115_200), XbeeDecoder::escaped),
            new Protocol("nrf-sniffer", List.of(115_200), NrfSnifferDecoder::new),
            new Protocol("sensniff", List.of(460_800, 115_200), SensniffDecoder::new),
            new Protocol("tinyos", List.of(115_200, 57_600), TinyOsDecoder::new),
            new Protocol("dwm1001", List.of(115_200), Dwm1001Decoder::new),
            new Protocol("mauwb", List.of(115_200, 250_000), MauwbDecoder::new),
            new Protocol("esp32-csi", List.of(921_600, 115_200), Esp32CsiDecoder::new),
            new Protocol("esp32-ftm", List.of(115_200), Esp32FtmDecoder::new),
            new Protocol("pcap", List.of(115_200), PcapDecoder::new),
            new Protocol("csv", List.of(115_200), CsvDecoder::new));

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
