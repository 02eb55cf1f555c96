package org.sinkd.radio.protocol;

import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** The RSSI in an ESP32's {@code CSI_DATA} lines. Their header comes only at boot, so columns are counted instead. */
public final class Esp32CsiDecoder extends Lines {
    private static final String MARKER = "CSI_DATA,";
    private static final int MAC_BYTES = 6;

    /** More characters than any of the other columns has. */
    private static final int SHORTEST_BASE64 = 24;

    private final RadioSettings settings;
    private final MicrosecondClock clock = new MicrosecondClock();

    /** The columns of the transmitter, which the RSSI follows, and of the clock. The marker is column 0. */
    private record Layout(int mac, int micros) {
        static Layout withColumns(int count) {
            return switch (count) {
                case 15 -> new Layout(2, 9); // esp-csi on a C5 or C6
                case 25, 26 -> new Layout(2, 18); // esp-csi on other chips; ESP32-CSI-Tool
                case 28, 30 -> new Layout(5, 21); // esp-csi's radar console, without and with gains
                default -> throw new Malformed("no known firmware prints " + count + " columns");
            };
        }
    }

    public Esp32CsiDecoder(RadioSettings settings, Output out) {
        super(out);
        this.settings = settings;
    }

    @Override
    protected boolean decode(Line line) {
        if (!seek(line, MARKER)) {
            return false;
        }
        Layout layout = Layout.withColumns(countColumns(line));
        skipColumns(line, layout.mac - 1);
        String tag = mac(line);
        int rssi = line.expect(',').integer(-128, 127);
        skipColumns(line.expect(','), layout.micros - layout.mac - 2);
        long micros = line.integer();
        line.expect(',');
        out.frame();
        out.heard(Heard.ofRssi(settings.anchorOrPort(), tag, rssi, clock.seconds(micros), Heard.NO_SEQUENCE));
        return true;
    }

    /** The CSI itself is the last column: a list in brackets, or base64. */
    private static int countColumns(Line line) {
        String text = line.text();
        int list = text.indexOf('[', line.position());
        if (list >= 0 && text.indexOf(']', list) < 0) {
            throw new Malformed("it is cut short");
        }
        int count = 2;
        for (int i = line.position(); i < (list < 0 ? text.length() : list); i++) {
            count += text.charAt(i) == ',' ? 1 : 0;
        }
        if (list < 0 && text.length() - text.lastIndexOf(',') < SHORTEST_BASE64) {
            throw new Malformed("it is cut short");
        }
        return count;
    }

    private static void skipColumns(Line line, int count) {
        for (int i = 0; i < count; i++) {
            line.find(",");
        }
    }

    private static String mac(Line line) {
        StringBuilder digits = new StringBuilder(line.address(2));
        for (int i = 1; i < MAC_BYTES; i++) {
            digits.append(line.expect(':').address(2));
        }
        return digits.toString();
    }
}
