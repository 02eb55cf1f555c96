package org.sinkd.radio.protocol;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static org.sinkd.radio.protocol.SinkdFormat.AGE;
import static org.sinkd.radio.protocol.SinkdFormat.ANCHOR;
import static org.sinkd.radio.protocol.SinkdFormat.AZIMUTH;
import static org.sinkd.radio.protocol.SinkdFormat.BATTERY;
import static org.sinkd.radio.protocol.SinkdFormat.CRC;
import static org.sinkd.radio.protocol.SinkdFormat.ELEVATION;
import static org.sinkd.radio.protocol.SinkdFormat.HEADER;
import static org.sinkd.radio.protocol.SinkdFormat.HEARTBEAT;
import static org.sinkd.radio.protocol.SinkdFormat.LONGEST_NUMBER;
import static org.sinkd.radio.protocol.SinkdFormat.METRES_PER_PICOSECOND;
import static org.sinkd.radio.protocol.SinkdFormat.PER_DB;
import static org.sinkd.radio.protocol.SinkdFormat.PER_DEGREE;
import static org.sinkd.radio.protocol.SinkdFormat.PER_METRE;
import static org.sinkd.radio.protocol.SinkdFormat.PER_SECOND;
import static org.sinkd.radio.protocol.SinkdFormat.RANGE;
import static org.sinkd.radio.protocol.SinkdFormat.REPORT;
import static org.sinkd.radio.protocol.SinkdFormat.RSSI;
import static org.sinkd.radio.protocol.SinkdFormat.SIZES;
import static org.sinkd.radio.protocol.SinkdFormat.SIZE_BITS;
import static org.sinkd.radio.protocol.SinkdFormat.TIME_OF_FLIGHT;
import static org.sinkd.radio.protocol.SinkdFormat.UPTIME;
import static org.sinkd.radio.protocol.SinkdFormat.VERSION;
import static org.sinkd.radio.protocol.SinkdFormat.isAddressSize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.sinkd.core.Report;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.radio.framing.Cobs;
import org.sinkd.radio.framing.Crc16;
import org.sinkd.radio.framing.Delimited;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.Anchors;
import org.sinkd.site.RadioSettings;

/** Our own protocol, which firmware-protocol/README.md specifies. */
public final class SinkdDecoder extends Delimited {
    private static final int NO_RECORD = 0;

    private final RadioSettings settings;
    private final Map<String, SequenceWindow> windows = new HashMap<>();

    /** The numbers of the record being read, by their fields' ids. */
    private final double[] numbers = new double[UPTIME + 1];

    private final List<Heard> reports = new ArrayList<>();
    private final List<Heartbeat> heartbeats = new ArrayList<>();
    private String anchor = "";
    private String tag = "";

    public SinkdDecoder(RadioSettings settings, Output out) {
        super(out, Cobs.LONGEST + 1, 0, 0);
        this.settings = settings;
    }

    @Override
    protected void decode(byte[] bytes, int length) {
        Cobs.decode(bytes, length);
        int size = length - 1;
        // The CRC of a frame with its own CRC is zero.
        if (size < HEADER + CRC || Crc16.of(Crc16.CCITT_FALSE, bytes, 1, size) != 0) {
            throw new Malformed("a frame with a wrong CRC");
        }
        Frame frame = new Frame(bytes, 1, size - CRC);
        int version = frame.u8();
        if (version != VERSION) {
            throw new Malformed("a frame of version " + version + ", which needs a newer sinkd");
        }
        int sequence = frame.u16be();
        double delay = frame.u16be() / PER_SECOND;
        // A relay changes the delay, so a frame is known by its fields alone.
        int contents = Crc16.of(Crc16.CCITT_FALSE, bytes, 1 + HEADER, frame.remaining());
        readFields(frame, sequence, delay);
        out.frame();
        if (window().admit(sequence, contents)) {
            reports.forEach(out::heard);
            heartbeats.forEach(out::heartbeat);
        } else {
            out.repeated();
        }
    }

    private void readFields(Frame frame, int sequence, double delay) {
        reports.clear();
        heartbeats.clear();
        anchor = settings.anchorOrPort();
        int record = NO_RECORD;
        while (frame.remaining() > 0) {
            int key = frame.u8();
            int id = key >> SIZE_BITS;
            int sizeCode = key & ((1 << SIZE_BITS) - 1);
            int size = sizeCode < SIZES.size() ? SIZES.get(sizeCode) : frame.u8();
            if (id >= REPORT) {
                finish(record, sequence, delay);
                Arrays.fill(numbers, Report.NONE);
                record = id;
            }
            if (id == REPORT) {
                tag = size == 0 ? settings.tag().orElse("") : address(frame, size);
            } else if (id == ANCHOR && record == NO_RECORD) {
                anchor = address(frame, size);
            } else if (id >= AGE && id <= UPTIME && (record == REPORT || record == HEARTBEAT)) {
                numbers[id] = number(frame, size);
            } else {
                frame.skip(size);
            }
        }
        finish(record, sequence, delay);
    }

    private void finish(int record, int sequence, double delay) {
        if (record == HEARTBEAT) {
            heartbeats.add(
                    new Heartbeat(anchor, within(numbers[BATTERY], 100), within(numbers[UPTIME], Integer.MAX_VALUE)));
        } else if (record == REPORT) {
            Heard report = new Heard(
                    anchor,
                    tag,
                    numbers[RSSI] / PER_DB,
                    numbers[AZIMUTH] / PER_DEGREE,
                    numbers[ELEVATION] / PER_DEGREE,
                    Double.isNaN(numbers[RANGE])
                            ? numbers[TIME_OF_FLIGHT] * METRES_PER_PICOSECOND
                            : numbers[RANGE] / PER_METRE,
                    delay + (numbers[AGE] > 0 ? numbers[AGE] / PER_SECOND : 0),
                    Heard.NO_CLOCK,
                    sequence);
            if (!report.isEmpty()) {
                reports.add(report);
            }
        }
    }

    private SequenceWindow window() {
        if (windows.size() > Anchors.MOST) {
            windows.clear();
        }
        return windows.computeIfAbsent(anchor, unused -> new SequenceWindow(out));
    }

    private static String address(Frame frame, int size) {
        if (!isAddressSize(size)) {
            throw new Malformed("an address of " + size + " bytes, rather than 2, 6 or 8");
        }
        return frame.address(size, BIG_ENDIAN);
    }

    private static long number(Frame frame, int size) {
        if (size < 1 || size > LONGEST_NUMBER) {
            throw new Malformed("a number of " + size + " bytes, rather than 1 to 4");
        }
        return frame.signed(size, BIG_ENDIAN);
    }

    private static OptionalDouble within(double value, double most) {
        return value >= 0 && value <= most ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
