package org.sinkd.radio.protocol;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Counted;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** Contiki's sensniff: a magic number, a command, a length and data; or, of old, "Snif", a length and a frame. */
public final class SensniffDecoder extends Counted implements Dialogue {
    /** The magic number and the version. */
    private static final String START = "\301\037\376\162\002";

    private static final byte[] MAGIC = START.getBytes(ISO_8859_1);
    private static final byte[] LEGACY_MAGIC = "Snif".getBytes(ISO_8859_1);
    private static final byte[] BANNER = "Starting Contiki".getBytes(ISO_8859_1);
    private static final int HEADER = MAGIC.length + 3;

    /** The longest frame of any 802.15.4 PHY. */
    private static final int LONGEST_DATA = 2047;

    private static final int CAPTURED = 0x00;
    private static final int CHANNEL = 0x01;
    private static final int UNSUPPORTED = 0x7F;
    private static final int SET_CHANNEL = 0x84;

    /** The RSSI, then a flag and the LQI, which stand where a frame's FCS was. */
    private static final int STATUS = 2;

    private static final int FCS_CORRECT = 0x80;
    private static final int TRIES = 3;
    private static final Duration ANSWER = Duration.ofSeconds(1);

    private final RadioSettings settings;

    public SensniffDecoder(RadioSettings settings, Output out) {
        super(out, HEADER + LONGEST_DATA);
        this.settings = settings;
    }

    @Override
    protected int measure(Frame ahead) {
        int available = ahead.remaining();
        if (ahead.agreesWith(MAGIC)) {
            return available < HEADER
                    ? UNDECIDED
                    : unlessCutShort(HEADER, ahead.skip(HEADER - 2).u16be(), ahead);
        } else if (ahead.agreesWith(LEGACY_MAGIC)) {
            return available <= LEGACY_MAGIC.length
                    ? UNDECIDED
                    : unlessCutShort(
                            LEGACY_MAGIC.length + 1,
                            ahead.skip(LEGACY_MAGIC.length).u8(),
                            ahead);
        } else if (ahead.agreesWith(BANNER)) {
            return available < BANNER.length ? UNDECIDED : BANNER.length;
        }
        return NO_FRAME;
    }

    /** With no checksum, the only sign of lost bytes is that the next frame starts within this one. */
    private static int unlessCutShort(int header, int length, Frame rest) {
        if (length > LONGEST_DATA) {
            return NO_FRAME;
        }
        boolean whole = length <= rest.remaining();
        for (Frame data = rest.slice(Math.min(length, rest.remaining())); data.remaining() > 1; data.skip(1)) {
            if (data.startsWith(LEGACY_MAGIC) || (whole ? data.agreesWith(MAGIC) : data.startsWith(MAGIC))) {
                return NO_FRAME;
            }
        }
        return header + length;
    }

    @Override
    protected void decode(Frame frame) {
        if (frame.startsWith(BANNER)) {
            out.rebooted();
        } else if (frame.startsWith(LEGACY_MAGIC)) {
            report(frame.skip(LEGACY_MAGIC.length + 1));
        } else if (frame.skip(MAGIC.length).u8() == CAPTURED) {
            report(frame.skip(2));
        } else {
            out.ignored();
        }
    }

    private void report(Frame data) {
        Frame captured = data.slice(data.remaining() - STATUS);
        int rssi = data.s8();
        if ((data.u8() & FCS_CORRECT) == 0) {
            throw new Malformed("a frame that was damaged on the air");
        }
        Optional<Heard> report = MacHeader.report(captured, settings, rssi, Heard.NO_CLOCK);
        out.frame();
        report.ifPresent(out::heard);
    }

    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        if (settings.options().channel().isEmpty()) {
            return;
        }
        int channel = settings.options().channel().getAsInt();
        String tuned = message(CHANNEL, channel);
        // Opening the port resets some boards, which then miss the first try.
        for (int i = 0; i < TRIES; i++) {
            radio.send(message(SET_CHANNEL, channel));
            if (radio.awaitText(ANSWER, tuned, START + (char) UNSUPPORTED)) {
                if (!radio.awaitText(Duration.ZERO, tuned)) {
                    radio.advise("the radio has no channel " + channel + "; choose one of its band");
                }
                return;
            }
        }
        radio.advise("the radio does not answer when told its channel; check the baud and the firmware");
    }

    private static String message(int command, int value) {
        return START + (char) command + "\0\1" + (char) value;
    }
}
