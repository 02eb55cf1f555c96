package org.sinkd.site;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * The keys of a {@code [[radio]]} block that only some protocols have.
 *
 * @param channel the 802.15.4 channel to tune to; absent to leave the radio where it is
 * @param pan the only 802.15.4 network to report
 * @param flipAzimuth whether the radio's azimuth has the opposite sign to the one that its decoder assumes
 * @param rf230 whether a TinyOS mote has this radio chip, rather than a CC2420
 * @param rssiScale dB per unit of a TinyOS mote's raw RSSI
 * @param rssiOffset dBm at a raw RSSI of 0
 * @param responders the SSIDs that an FTM tag ranges to, which are also their ids as anchors
 * @param persist whether the radio's stored settings may be written
 */
public record ProtocolOptions(
        OptionalInt channel,
        OptionalInt pan,
        boolean flipAzimuth,
        boolean flipElevation,
        boolean rf230,
        double rssiScale,
        double rssiOffset,
        List<String> responders,
        boolean persist) {
    private static final double CC2420_OFFSET = -45;
    private static final double RF230_SCALE = 3;
    private static final double RF230_OFFSET = -94;
    private static final Pattern SSID = Pattern.compile("[!-~&&[^\"\\\\]]{1,32}");

    public static final ProtocolOptions DEFAULT = new ProtocolOptions(
            OptionalInt.empty(), OptionalInt.empty(), false, false, false, 1, CC2420_OFFSET, List.of(), false);

    static ProtocolOptions read(Table table, String protocol) {
        only(table, protocol, List.of("nrf-sniffer", "sensniff"), "channel");
        only(table, protocol, List.of("nrf-sniffer", "sensniff", "pcap"), "pan");
        only(table, protocol, List.of("ublox"), "flip_azimuth", "flip_elevation");
        only(table, protocol, List.of("tinyos"), "chip", "rssi_scale", "rssi_offset");
        only(table, protocol, List.of("esp32-ftm"), "responders");
        only(table, protocol, List.of("xbee", "xbee-escaped"), "persist");
        boolean rf230 =
                table.choice("chip", "cc2420", List.of("cc2420", "rf230")).equals("rf230");
        return new ProtocolOptions(
                protocol.equals("nrf-sniffer")
                        ? optional(table, "channel", 11, 26)
                        : optional(table, "channel", 0, 255),
                optional(table, "pan", 0, 0xFFFF),
                table.flag("flip_azimuth", false),
                table.flag("flip_elevation", false),
                rf230,
                table.number("rssi_scale", rf230 ? RF230_SCALE : 1, -10, 10),
                table.number("rssi_offset", rf230 ? RF230_OFFSET : CC2420_OFFSET, -300, 300),
                responders(table),
                table.flag("persist", false));
    }

    private static void only(Table table, String protocol, List<String> protocols, String... keys) {
        for (String key : keys) {
            if (table.has(key) && !protocol.isEmpty() && !protocols.contains(protocol)) {
                table.reject(key, "is only for " + String.join(", ", protocols) + "; remove it");
            }
        }
    }

    private static OptionalInt optional(Table table, String key, int min, int max) {
        return table.has(key) ? OptionalInt.of(table.integer(key, min, min, max)) : OptionalInt.empty();
    }

    /** Each is typed into the radio's console, where it must be one word. */
    private static List<String> responders(Table table) {
        List<String> ssids = table.texts("responders");
        if (!ssids.stream().allMatch(SSID.asMatchPredicate())) {
            table.reject(
                    "responders", "must be SSIDs of 1 to 32 ASCII characters, without spaces, quotes or backslashes");
        }
        return ssids;
    }
}
