package org.sinkd.radio;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sinkd.core.Report;
import org.sinkd.radio.protocol.SinkdEncoder;

/** Typical bytes of each protocol, for tests and benchmarks. */
public final class Samples {
    /** How many frames a {@link #stream} has. Each gives at least one report. */
    public static final int FRAMES = 100;

    /** An 802.15.4 data frame from 4F3B in PAN 1A62, with the sequence number 92 and no FCS. */
    public static final String MAC_FRAME = "61 88 5C 621A 0000 3B4F A55A";

    /** An 802.11 probe request from 020000000007, with the sequence number 595. */
    public static final String WIFI_FRAME = "4000 0000 FFFFFFFFFFFF 020000000007 FFFFFFFFFFFF 3025";

    /** A radiotap header with two presence words, and a signal of -60 dBm. */
    public static final String RADIOTAP =
            "0000 2100 2F0000A0 20080000 00000000 1122334400000000 00 0C 3C144001 C4 BF 01";

    private Samples() {}

    public static byte[] stream(String protocol) {
        return stream(protocol, FRAMES);
    }

    public static byte[] stream(String protocol, int frames) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        if (protocol.equals("pcap")) {
            stream.writeBytes(new Pcap(LITTLE_ENDIAN).header(Pcap.MICROSECONDS, Pcap.RADIOTAP));
        }
        IntStream.range(0, frames).mapToObj(frameOf(protocol)).forEach(stream::writeBytes);
        return stream.toByteArray();
    }

    /** Bytes from hex digits, which spaces may group. */
    public static byte[] hex(String digits) {
        return HexFormat.of().parseHex(digits.replaceAll("\\s", ""));
    }

    /** A byte for each character. */
    public static byte[] text(String text) {
        return text.getBytes(ISO_8859_1);
    }

    public static byte[] join(byte[]... parts) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (byte[] part : parts) {
            joined.writeBytes(part);
        }
        return joined.toByteArray();
    }

    private static IntFunction<byte[]> frameOf(String protocol) {
        return switch (protocol) {
            case "sinkd" -> {
                SinkdEncoder anchor = new SinkdEncoder("00A1");
                yield i -> anchor.encode(
                        List.of(
                                Report.ofRssi(0.9, "00A1", "0007", -40 - i % 50),
                                Report.ofRange(1, "00A1", "020000000008", 3.25)),
                        1);
            }
            case "csv" -> lines("a1,tag%d,-60.5,12,,3.25");
            case "ublox" -> lines("\r\n+UUDF:020000000007,-58,33,-12,0,29,\"0200000000A1\",\"\",%d,914");
            case "xbee" -> i -> hex("7E 0011 80 0013A2004F7E7D21 49 02 0102030405F2 13");
            case "xbee-escaped" -> i -> hex("7E 007D31 80 007D33A2004F7D5E7D5D21 49 02 0102030405F2 7D33");
            case "nrf-sniffer" -> lines("received: 61885c621a00003b4fa55a1f00 power: -60 lqi: 124 time: %d000");
            case "sensniff" -> i -> hex("C11FFE72 02 00 000D" + MAC_FRAME + "C4 D1");
            case "tinyos" -> i -> hex("7E 45 00 FFFF 017D5D 02 22 0A 0002 311F 7E");
            case "dwm1001" ->
                lines("DIST,2,AN0,4A10,0.40,6.10,2.70,4.17,AN1,0B3E,7.30,6.10,2.70,6.%d,POS,3.02,2.87,1.10,64");
            case "mauwb" ->
                lines("AT+RANGE=tid:0,mask:0F,seq:%d,range:(184,215,330,471,0,0,0,0),ancid:(0,1,2,3,-1,-1,-1,-1)");
            case "esp32-csi" ->
                lines("CSI_DATA,52,02:5e:10:00:00:c6,-64,9,-91,18,40,1,%d000,90,0,128,0,\""
                        + IntStream.range(-64, 64).mapToObj(Integer::toString).collect(joining(",", "[", "]")) + '"');
            case "esp32-ftm" ->
                lines("ftm> ftm -I -s a1\r\n"
                        + "I (%d) ftm_station: Estimated RTT - 56 nSec, Estimated Distance - 8.39 meters");
            case "pcap" -> i -> new Pcap(LITTLE_ENDIAN).record(1_700_000_000, i % 1000 * 1000, RADIOTAP + WIFI_FRAME);
            default -> throw new AssertionError("add a sample of " + protocol);
        };
    }

    /** Numbers each line where the format has %d. */
    private static IntFunction<byte[]> lines(String format) {
        return i -> text(format.replace("%d", Integer.toString(i + 1)) + "\r\n");
    }
}
