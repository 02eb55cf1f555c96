package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.framing.Crc16;
import org.sinkd.radio.framing.Escapes;

class TinyOsDecoderTest {
    private static final String FROM_25 = "7E 45 00 FFFF 0019 02 22 0A FFE3 1910 7E";

    @Test
    void readsRssiMessagesAndUnescapesThem() {
        decode(FROM_25 + "7E 45 00 FFFF 017D5D 02 22 0A 0002 311F 7E").is("port 0019 rssi=-74", "port 017D rssi=-43");
    }

    @Test
    void rejectsAWrongCrcAndIgnoresStubs() {
        decode(FROM_25.replace("FFE3", "FFE4") + "0102" + FROM_25)
                .is("rejected: a frame with a wrong CRC", "port 0019 rssi=-74");
    }

    @Test
    void acknowledgesAFrameThatAsks() {
        decode(frame("44 7E 00 FFFF 0019 02 22 0A FFE3")).is("reply 7E437D5EC6C77E", "port 0019 rssi=-74");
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
