package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.util.Optional;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/**
 * Who sent an IEEE 802.15.4 frame, of any of its three versions.
 *
 * @param pan the sender's network, or {@link #NO_PAN}
 */
record MacHeader(String source, int pan, int sequence) {
    static final int NO_PAN = -1;

    /** Later types have other layouts. */
    private static final int COMMAND_TYPE = 3;

    private static final int VERSION_2015 = 2;
    private static final int ABSENT = 0;
    private static final int RESERVED = 1;
    private static final int EXTENDED = 3;

    /** The report of a frame that a sniffer overheard, unless it names no sender or is of another network. */
    static Optional<Heard> report(Frame frame, RadioSettings settings, double rssi, double clock) {
        return read(frame)
                .filter(header -> settings.options().pan().orElse(header.pan) == header.pan)
                .map(header -> Heard.ofRssi(settings.anchorOrPort(), header.source, rssi, clock, header.sequence));
    }

    /** Empty if the frame names no sender, as an acknowledgement does not. */
    static Optional<MacHeader> read(Frame frame) {
        int control = frame.u16le();
        int type = control & 7;
        boolean compressed = (control >> 6 & 1) == 1;
        int destination = control >> 10 & 3;
        int version = control >> 12 & 3;
        int source = control >> 14;
        if (type > COMMAND_TYPE || source == ABSENT) {
            return Optional.empty();
        }
        boolean modern = version == VERSION_2015;
        if (version > VERSION_2015
                || destination == RESERVED
                || source == RESERVED
                || (compressed && destination == ABSENT && !modern)) {
            throw new Malformed("an 802.15.4 frame with an invalid frame control field");
        }
        boolean unnumbered = modern && (control >> 8 & 1) == 1;
        boolean onePanAtMost = modern && destination == EXTENDED && source == EXTENDED;

        int sequence = unnumbered ? Heard.NO_SEQUENCE : frame.u8();
        int pan = NO_PAN;
        if (destination != ABSENT) {
            pan = onePanAtMost && compressed ? NO_PAN : frame.u16le();
            frame.skip(addressSize(destination));
        }
        if (!compressed && !onePanAtMost) {
            pan = frame.u16le();
        }
        return Optional.of(new MacHeader(frame.address(addressSize(source), LITTLE_ENDIAN), pan, sequence));
    }

    private static int addressSize(int mode) {
        return mode == EXTENDED ? 8 : 2;
    }
}
