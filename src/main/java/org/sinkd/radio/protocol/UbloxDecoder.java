package org.sinkd.radio.protocol;

import java.io.IOException;
import java.time.Duration;
import org.sinkd.core.Report;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.site.RadioSettings;

/** u-blox u-connectLocate: {@code +UUDF:tag,rssi,azimuth,elevation,_,channel,"anchor","user",ms[,sequence]}. */
public final class UbloxDecoder extends Lines implements Dialogue {
    private static final Duration LISTEN = Duration.ofSeconds(2);
    private static final Duration ANSWER = Duration.ofSeconds(1);

    private final RadioSettings settings;

    public UbloxDecoder(RadioSettings settings, Output out) {
        super(out);
        this.settings = settings;
    }

    @Override
    protected boolean decode(Line line) {
        if (!seek(line, "+UUDF:")) {
            if (line.contains("+STARTUP")) {
                out.rebooted();
            }
            return false;
        }
        String tag = line.address(12);
        int rssi = line.expect(',').integer(-128, 127);
        int clockwise = line.expect(',').integer(-180, 180);
        int elevation = line.expect(',').integer(-90, 90);
        line.expect(',').integer(); // reserved, or the other polarisation's RSSI
        line.expect(',').integer(); // channel
        String anchor = Line.checkedId(line.expect(',').quoted());
        line.expect(',').quoted(); // the user's text
        long millis = line.expect(',').integer();
        int sequence = line.skip(',') ? line.integer(0, Integer.MAX_VALUE) : Heard.NO_SEQUENCE;
        line.expectEnd();
        out.frame();
        out.heard(new Heard(
                anchor.isEmpty() ? settings.anchorOrPort() : anchor,
                tag,
                rssi,
                settings.options().flipAzimuth() ? clockwise : -clockwise,
                settings.options().flipElevation() ? -elevation : elevation,
                Report.NONE,
                0,
                millis / 1e3,
                sequence));
        return true;
    }

    /** Events are on from boot unless someone has switched them off. */
    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        if (!radio.awaitFrame(LISTEN)) {
            radio.send("AT+UDFENABLE=1\r");
            radio.awaitText(ANSWER, "OK\r");
        }
    }
}
