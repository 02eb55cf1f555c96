package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.BIG_ENDIAN;

import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Crc16;
import org.sinkd.radio.framing.Delimited;
import org.sinkd.radio.framing.Escapes;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.ProtocolOptions;
import org.sinkd.site.RadioSettings;

/** TinyOS 2's serial stack, carrying the messages of its RssiDemo. */
public final class TinyOsDecoder extends Delimited {
    /** A message of 255 bytes with its headers, every byte escaped. */
    private static final int LONGEST = 536;

    private static final int SHORTEST = 4;
    private static final int CRC = 2;

    private static final int ACK = 0x43;
    private static final int DATA_WANTING_ACK = 0x44;
    private static final int DATA = 0x45;
    private static final int ACTIVE_MESSAGE = 0;
    private static final int RSSI_MESSAGE = 10;
    private static final int RF230_UNKNOWN = -1;

    private final RadioSettings settings;

    public TinyOsDecoder(RadioSettings settings, Output out) {
        super(out, LONGEST, Escapes.FLAG, Escapes.FLAG);
        this.settings = settings;
    }

    @Override
    protected void decode(byte[] bytes, int sent) {
        int length = Escapes.remove(new Frame(bytes, 0, sent), bytes);
        if (length < SHORTEST) {
            out.ignored();
            return;
        }
        Frame whole = new Frame(bytes, 0, length);
        Frame frame = whole.slice(length - CRC);
        if (whole.u16le() != Crc16.of(Crc16.XMODEM, bytes, 0, length - CRC)) {
            throw new Malformed("a frame with a wrong CRC");
        }
        int protocol = frame.u8();
        if (protocol == DATA_WANTING_ACK) {
            acknowledge(frame.u8());
        } else if (protocol != DATA && protocol != ACK) {
            throw new Malformed("a frame that is not of TinyOS 2");
        }
        if (protocol != ACK && frame.u8() == ACTIVE_MESSAGE) {
            readMessage(frame);
        } else {
            out.frame();
        }
    }

    private void readMessage(Frame message) {
        String source = message.skip(2).address(2, BIG_ENDIAN); // after the destination
        int length = message.u8();
        int type = message.skip(1).u8(); // after the group
        Frame payload = message.slice(length);
        out.frame();
        if (type != RSSI_MESSAGE || length != Short.BYTES) {
            out.advise("the mote's messages carry no RSSI; load RssiDemo's RssiBase on it, and SendingMote on tags");
            return;
        }
        long raw = payload.signed(Short.BYTES, BIG_ENDIAN);
        ProtocolOptions options = settings.options();
        if (!(options.rf230() && raw == RF230_UNKNOWN)) {
            double rssi = raw * options.rssiScale() + options.rssiOffset();
            out.heard(Heard.ofRssi(settings.anchorOrPort(), source, rssi, Heard.NO_CLOCK, Heard.NO_SEQUENCE));
        }
    }

    private void acknowledge(int sequence) {
        byte[] frame = {ACK, (byte) sequence, 0, 0};
        int crc = Crc16.of(Crc16.XMODEM, frame, 0, frame.length - CRC);
        frame[2] = (byte) crc;
        frame[3] = (byte) (crc >> 8);
        out.reply(Escapes.add(frame));
    }
}
