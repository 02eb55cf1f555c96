package org.sinkd.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;
import static org.sinkd.radio.Samples.text;

import java.util.Arrays;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.Samples;

class SensniffDecoderTest {
    private static final byte[] FRAME = hex("C11FFE72 02 00 000D" + Samples.MAC_FRAME + "C4 D1");
    private static final String REPORT = "port 4F3B rssi=-60 seq=92";

    @Test
    void readsBothFormsAmidTextAndReplies() {
        byte[] legacy = join(text("Snif"), hex("0D" + Samples.MAC_FRAME + "BA D1"));
        decode(FRAME, text("Sniffing\r\n"), hex("C11FFE72 02 01 0001 0F"), legacy)
                .is(REPORT, "port 4F3B rssi=-70 seq=92");
    }

    @Test
    void doesNotMistakeTheNextFrameForTheEndOfACutOne() {
        for (int lost = 2; lost <= 13; lost++) {
            decode(Arrays.copyOf(FRAME, FRAME.length - lost), FRAME).is("rejected", REPORT);
        }
    }

    @Test
    void doesNotMistakeTextForALegacyFrame() {
        byte[] legacy = join(text("Snif"), hex("0D" + Samples.MAC_FRAME + "C4 D1"));
        assertEquals(
                Collections.nCopies(6, REPORT),
                decode(text("Sniffing\r\n"), legacy, legacy, legacy, legacy, legacy, legacy)
                        .lines());
    }

    @Test
    void rejectsAFrameThatFailedItsFcs() {
        decode(hex("C11FFE72 02 00 000D" + Samples.MAC_FRAME + "C4 51")).is("rejected: a frame that was damaged");
    }

    @Test
    void noticesAReboot() {
        decode(text("[INFO: Main      ] Starting Contiki-NG-release/v4.9\n"), FRAME)
                .is("rebooted", REPORT);
    }

    private static Decoded decode(byte[]... parts) {
        return Decoded.of("sensniff", join(parts));
    }
}
