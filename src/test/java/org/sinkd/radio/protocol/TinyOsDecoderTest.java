package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.framing.Crc16;
import org.sinkd.radio.framing.Escapes;

class TinyOsDecoderTest {
    private static final String FROM_7 = "7E 45 00 FFFF 0007 02 22 0A FFEC D17B 7E";

    @Test
    void readsRssiMessagesAndUnescapesThem() {
        decode(FROM_7 + "7E 45 00 FFFF 007D5E 02 22 0A 0005 5719 7E").is("port 0007 rssi=-65", "port 007E rssi=-40");
    }

    @Test
    void rejectsAWrongCrcAndIgnoresStubs() {
        decode(FROM_7.replace("FFEC", "FFED") + "0102" + FROM_7)
                .is("rejected: a frame with a wrong CRC", "port 0007 rssi=-65");
    }

    @Test
    void acknowledgesAFrameThatAsks() {
        decode(frame("44 7E 00 FFFF 0007 02 22 0A FFEC")).is("reply 7E437D5EC6C77E", "port 0007 rssi=-65");
    }

    @Test
    void convertsByTheChip() {
        String messages = frame("45 00 FFFF 0007 02 22 0A 000A") + frame("45 00 FFFF 0007 02 22 0A FFFF");
        decode(messages).is("port 0007 rssi=-35", "port 0007 rssi=-46");
        decode(messages, "chip=rf230").is("port 0007 rssi=-64");
        decode(messages, "chip=rf230", "rssi_scale=1", "rssi_offset=-91").is("port 0007 rssi=-81");
    }

    @Test
    void explainsAnotherApplicationsMessages() {
        decode(frame("45 00 FFFF 0007 02 22 06 0001")).is("advice: the mote's messages carry no RSSI");
    }

    private static String frame(String data) {
        byte[] bytes = hex(data);
        int crc = Crc16.of(Crc16.XMODEM, bytes, 0, bytes.length);
        return HexFormat.of().formatHex(Escapes.add(join(bytes, new byte[] {(byte) crc, (byte) (crc >> 8)})));
    }

    private static Decoded decode(String bytes, String... keys) {
        return Decoded.of("tinyos", hex(bytes), keys);
    }
}
