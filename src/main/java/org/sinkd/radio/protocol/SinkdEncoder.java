package org.sinkd.radio.protocol;

import static org.sinkd.radio.protocol.SinkdFormat.AGE;
import static org.sinkd.radio.protocol.SinkdFormat.ANCHOR;
import static org.sinkd.radio.protocol.SinkdFormat.AZIMUTH;
import static org.sinkd.radio.protocol.SinkdFormat.BATTERY;
import static org.sinkd.radio.protocol.SinkdFormat.CRC;
import static org.sinkd.radio.protocol.SinkdFormat.ELEVATION;
import static org.sinkd.radio.protocol.SinkdFormat.HEARTBEAT;
import static org.sinkd.radio.protocol.SinkdFormat.LONGEST_NUMBER;
import static org.sinkd.radio.protocol.SinkdFormat.PER_DB;
import static org.sinkd.radio.protocol.SinkdFormat.PER_DEGREE;
import static org.sinkd.radio.protocol.SinkdFormat.PER_METRE;
import static org.sinkd.radio.protocol.SinkdFormat.PER_SECOND;
import static org.sinkd.radio.protocol.SinkdFormat.RANGE;
import static org.sinkd.radio.protocol.SinkdFormat.REPORT;
import static org.sinkd.radio.protocol.SinkdFormat.RSSI;
import static org.sinkd.radio.protocol.SinkdFormat.SIZES;
import static org.sinkd.radio.protocol.SinkdFormat.SIZE_BITS;
import static org.sinkd.radio.protocol.SinkdFormat.UPTIME;
import static org.sinkd.radio.protocol.SinkdFormat.VERSION;
import static org.sinkd.radio.protocol.SinkdFormat.isAddressSize;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.radio.framing.Cobs;
import org.sinkd.radio.framing.Crc16;

/** Speaks the {@code sinkd} protocol as one anchor would. Ids must be addresses: 4, 12 or 16 hex digits. */
public final class SinkdEncoder {
    /** A report with a 64-bit tag, and an age and four values of four bytes each. */
    private static final int LONGEST_REPORT = 9 + 5 * (1 + LONGEST_NUMBER);

    private final byte[] anchor;
    private final ByteBuffer frame = ByteBuffer.allocate(Cobs.LONGEST);
    private int sequence;

    public SinkdEncoder(String anchor) {
        this.anchor = address(anchor);
    }

    /** Whether the protocol can carry this id. */
    public static boolean isAddress(String id) {
        String digits = Ids.canonical(id);
        return digits.length() % 2 == 0
                && isAddressSize(digits.length() / 2)
                && digits.chars().allMatch(HexFormat::isHexDigit);
    }

    /** As many frames as this anchor's reports need, sent at time {@code now} on the reports' clock. */
    public byte[] encode(List<Report> reports, double now) {
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Iterator<Report> waiting = reports.iterator();
        while (waiting.hasNext()) {
            begin();
            while (waiting.hasNext() && frame.remaining() >= LONGEST_REPORT + CRC) {
                add(waiting.next(), now);
            }
            sent.writeBytes(finish());
        }
        return sent.toByteArray();
    }

    /** A frame with a heartbeat. The battery is in percent and the uptime in seconds; NaN leaves either out. */
    public byte[] heartbeat(double battery, double uptime) {
        begin();
        field(HEARTBEAT, new byte[0]);
        number(BATTERY, battery);
        number(UPTIME, uptime);
        return finish();
    }

    private void begin() {
        frame.clear().put((byte) VERSION).putShort((short) sequence++).putShort((short) 0);
        field(ANCHOR, anchor);
    }

    private void add(Report report, double now) {
        field(REPORT, report.tag().isEmpty() ? new byte[0] : address(report.tag()));
        long age = Math.round((now - report.time()) * PER_SECOND);
        if (age > 0) {
            number(AGE, (double) age);
        }
        number(RSSI, report.rssi() * PER_DB);
        number(AZIMUTH, report.azimuth() * PER_DEGREE);
        number(ELEVATION, report.elevation() * PER_DEGREE);
        number(RANGE, report.range() * PER_METRE);
    }

    private byte[] finish() {
        frame.putShort((short) Crc16.of(Crc16.CCITT_FALSE, frame.array(), 0, frame.position()));
        return Cobs.encode(frame.array(), frame.position());
    }

    /** In the fewest bytes that hold it. */
    private void number(int id, double value) {
        if (Double.isFinite(value)) {
            field(id, BigInteger.valueOf((int) Math.rint(value)).toByteArray());
        }
    }

    private void field(int id, byte[] value) {
        frame.put((byte) (id << SIZE_BITS | SIZES.indexOf(value.length))).put(value);
    }

    private static byte[] address(String id) {
        if (!isAddress(id)) {
            throw new InputException(
                    "the sinkd protocol cannot carry the id " + Text.quoted(id) + "; use 4, 12 or 16 hex digits");
        }
        return HexFormat.of().parseHex(Ids.canonical(id));
    }
}
