package org.sinkd.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.radio.Decoded;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Cobs;
import org.sinkd.radio.framing.Crc16;

/** The encoder, and sequence numbers. {@link FirmwareProtocolTest} holds the format to its vectors. */
class SinkdDecoderTest {
    @Property(seed = "1", tries = 100)
    void readsWhatTheEncoderWrites(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> tags = List.of("", "0007", "020000000007", "0013A20012345678");
        List<Report> sent = Stream.generate(() -> new Report(
                        -random.nextInt(100_000) / 1e3 - 1,
                        "00A1",
                        tags.get(random.nextInt(tags.size())),
                        random.nextInt(-12_000, 2000) / 1e2,
                        random.nextBoolean() ? Report.NONE : random.nextInt(-18_000, 18_000) / 1e2,
                        random.nextBoolean() ? Report.NONE : random.nextInt(-9000, 9000) / 1e2,
                        random.nextBoolean() ? Report.NONE : (random.nextInt() >> random.nextInt(32)) / 1e3))
                .limit(random.nextInt(60))
                .toList();
        List<Heard> heard =
                Decoded.of("sinkd", new SinkdEncoder("0x00a1").encode(sent, 0)).reports();

        assertEquals(sent.size(), heard.size());
        for (int i = 0; i < sent.size(); i++) {
            assertEquals(sent.get(i).time(), -heard.get(i).age(), 1e-9);
            assertEquals(sent.get(i).at(0), heard.get(i).arrivedAt(0).at(0));
        }
    }

    @Test
    void carriesAHeartbeat() {
        SinkdEncoder anchor = new SinkdEncoder("00A1");
        Decoded.of("sinkd", join(anchor.heartbeat(87, 5), anchor.heartbeat(Double.NaN, 6), anchor.heartbeat(101, -1)))
                .is("00A1 alive battery=87 uptime=5", "00A1 alive uptime=6", "00A1 alive");
    }

    @Test
    void theEncoderRefusesAnIdThatIsNoAddress() {
        assertThrows(InputException.class, () -> new SinkdEncoder("hall"));
    }

    @Test
    void dropsARepeatAndWaitsBeforeCallingAFrameLost() {
        assertEquals("1 2 repeated 4 3 repeated", follow(1, 2, 2, 4, 3, 1));
        assertEquals("1 4 9 lost 2 11", follow(1, 4, 9, 11));
    }

    @Test
    void countsEveryFrameOfALongGap() {
        assertEquals("1 lost 991 1000 lost 7 1007", follow(1, 1000, 1007));
    }

    @Test
    void takesAWrapOrAFarJumpForNoLoss() {
        assertEquals("65535 0 1 20000 5", follow(65_535, 0, 1, 20_000, 5));
    }

    @Test
    void tellsARestartFromARepeatButNotByTheDelay() {
        Decoded.of("sinkd", join(frame(0, 0, "C8 4157"), frame(0, 9, "C8 4157"), frame(0, 0, "C8 4156")))
                .is("port alive battery=87", "repeated", "port alive battery=86");
    }

    @Test
    void followsEachAnchorApart() {
        Decoded.of("sinkd", join(frame(0, 0, "0A00A1 C8"), frame(99, 0, "0A00A2 C8"), frame(1, 0, "0A00A1 C8")))
                .is("00A1 alive", "00A2 alive", "00A1 alive");
    }

    private static String follow(int... sequences) {
        byte[][] frames =
                IntStream.of(sequences).mapToObj(n -> frame(n, 0, "C0 1901")).toArray(byte[][]::new);
        return String.join(" ", Decoded.of("sinkd", join(frames)).lines()).replace("port  rssi=0.01 seq=", "");
    }

    private static byte[] frame(int sequence, int delay, String fields) {
        byte[] body = hex("01 %04X %04X %s".formatted(sequence, delay, fields));
        byte[] frame = join(body, hex("%04X".formatted(Crc16.of(Crc16.CCITT_FALSE, body, 0, body.length))));
        return Cobs.encode(frame, frame.length);
    }
}
