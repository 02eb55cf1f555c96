package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.BIG_ENDIAN;

import java.io.IOException;
import java.time.Duration;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Counted;
import org.sinkd.radio.framing.Escapes;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** Digi XBee API frames: a flag, a length, a type, data and a checksum; with AP=2, all but the flag are escaped. */
public final class XbeeDecoder extends Counted implements Dialogue {
    /** Bytes of type and data. The largest payload of any XBee is 256. */
    private static final int LONGEST_DATA = 300;

    private static final int LENGTH = 2;
    private static final int CHECKSUM = 1;

    private static final int RECEIVED_64 = 0x80;
    private static final int RECEIVED_16 = 0x81;
    private static final int SAMPLES_64 = 0x82;
    private static final int SAMPLES_16 = 0x83;
    private static final int MODEM_STATUS = 0x8A;
    private static final int RECEIVED = 0x90;
    private static final int RECEIVED_EXPLICIT = 0x91;
    private static final int SAMPLES = 0x92;
    private static final int WATCHDOG_RESET = 1;

    /** The silence that must surround "+++" is a second. */
    private static final Duration GUARD = Duration.ofMillis(1100);

    private static final Duration ANSWER = Duration.ofSeconds(2);

    private final RadioSettings settings;
    private final boolean escaped;
    private final byte[] restored = new byte[LENGTH + LONGEST_DATA + CHECKSUM];
    private boolean stored;

    private XbeeDecoder(RadioSettings settings, Output out, boolean escaped) {
        super(out, 1 + 2 * (LENGTH + LONGEST_DATA + CHECKSUM));
        this.settings = settings;
        this.escaped = escaped;
    }

    public static XbeeDecoder plain(RadioSettings settings, Output out) {
        return new XbeeDecoder(settings, out, false);
    }

    public static XbeeDecoder escaped(RadioSettings settings, Output out) {
        return new XbeeDecoder(settings, out, true);
    }

    @Override
    protected int measure(Frame ahead) {
        int available = ahead.remaining();
        if (ahead.u8() != Escapes.FLAG) {
            return NO_FRAME;
        }
        int length = 0;
        for (int read = 0; read < LENGTH + length + CHECKSUM; read++) {
            if (ahead.remaining() == 0 || (ahead.remaining() == 1 && isNext(ahead, Escapes.ESCAPE))) {
                return UNDECIDED;
            } else if (isNext(ahead, Escapes.FLAG)) {
                return NO_FRAME;
            }
            int value = escaped ? Escapes.next(ahead) : ahead.u8();
            length = read < LENGTH ? length << 8 | value : length;
            if (length > LONGEST_DATA) {
                return NO_FRAME;
            }
            restored[read] = (byte) value;
        }
        return available - ahead.remaining();
    }

    /** Whether a reserved byte comes next. Without escapes, none is reserved. */
    private boolean isNext(Frame ahead, int reserved) {
        return escaped && ahead.peek() == reserved;
    }

    /** Reads the copy that {@link #measure} has just made. */
    @Override
    protected void decode(Frame sent) {
        Frame frame = new Frame(restored, 0, restored.length);
        int length = frame.u16be();
        int sum = 0;
        for (int i = LENGTH; i < LENGTH + length + CHECKSUM; i++) {
            sum += restored[i];
        }
        if ((sum & 0xFF) != 0xFF) {
            throw new Malformed("a frame with a wrong checksum");
        }
        interpret(frame.slice(length));
    }

    private void interpret(Frame frame) {
        switch (frame.u8()) {
            case RECEIVED_64, SAMPLES_64 -> report(frame, 8);
            case RECEIVED_16, SAMPLES_16 -> report(frame, 2);
            case RECEIVED, RECEIVED_EXPLICIT, SAMPLES -> {
                out.frame();
                out.advise("the XBee's frames carry no RSSI; it needs 802.15.4 firmware, not Zigbee or DigiMesh"
                        + " (change it with Digi's XCTU), and AO=2, which 'sinkd run' sets");
            }
            case MODEM_STATUS -> {
                boolean reset = frame.u8() <= WATCHDOG_RESET;
                out.frame();
                if (reset) {
                    out.rebooted();
                }
            }
            default -> out.frame();
        }
    }

    private void report(Frame frame, int addressSize) {
        String tag = frame.address(addressSize, BIG_ENDIAN);
        int rssi = -frame.u8();
        out.frame();
        out.heard(Heard.ofRssi(settings.anchorOrPort(), tag, rssi, Heard.NO_CLOCK, Heard.NO_SEQUENCE));
    }

    /** Uses command mode, since a radio as it leaves the factory would send an API frame over the air. */
    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        radio.pause(GUARD);
        radio.send("+++");
        if (!radio.awaitText(GUARD.plus(ANSWER), "OK\r")) {
            radio.advise("the XBee does not answer +++; check the baud, and that it does not sleep (SM=0)");
            return;
        }
        if (!command(radio, escaped ? "ATAP2" : "ATAP1")) {
            radio.advise("the XBee refuses API mode; load 802.15.4 firmware with Digi's XCTU");
        } else {
            // A Series 1 has no AO, and needs none.
            command(radio, "ATAO2");
            if (settings.options().persist() && !stored) {
                // Only once, since flash wears and this dialogue is held often.
                stored = command(radio, "ATWR");
            }
        }
        command(radio, "ATCN");
    }

    private static boolean command(Console radio, String command) throws IOException, InterruptedException {
        radio.send(command + "\r");
        return radio.awaitText(ANSWER, "OK\r", "ERROR\r") && radio.awaitText(Duration.ZERO, "OK\r");
    }
}
