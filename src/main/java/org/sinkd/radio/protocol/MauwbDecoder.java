package org.sinkd.radio.protocol;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.IntStream;
import org.sinkd.core.Report;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.site.RadioSettings;

/** Makerfabs MaUWB: {@code AT+RANGE=tid:N,mask:HH,seq:N,range:(...)[,rssi:(...)][,ancid:(...)]}. */
public final class MauwbDecoder extends Lines implements Dialogue {
    private static final int SLOTS = 8;
    private static final double PER_METRE = 100;

    /** The ESP32 board's own sketch takes this long to set the module up. */
    private static final Duration LISTEN = Duration.ofSeconds(3);

    private static final Duration ANSWER = Duration.ofSeconds(2);
    private static final double[] NO_RSSI = new double[SLOTS];
    private static final double[] SLOT_NUMBERS =
            IntStream.range(0, SLOTS).asDoubleStream().toArray();

    public MauwbDecoder(RadioSettings unused, Output out) {
        super(out);
    }

    @Override
    protected boolean decode(Line line) {
        if (!seek(line, "AT+RANGE=")) {
            if (line.contains(Esp32FtmDecoder.BOOT_MESSAGE)) {
                out.rebooted();
            }
            return false;
        }
        String tag = Integer.toString(line.expect("tid:").integer(0, 0xFFFF));
        int mask = Integer.parseInt(line.expect(",mask:").address(2), 16);
        int sequence = line.expect(",seq:").integer(0, Integer.MAX_VALUE);
        double[] centimetres = slots(line.expect(",range:"));
        double[] rssi = line.skip(",rssi:") ? slots(line) : NO_RSSI;
        double[] anchors = line.skip(",ancid:") ? slots(line) : SLOT_NUMBERS;
        line.expectEnd();
        out.frame();
        for (int slot = 0; slot < SLOTS; slot++) {
            // The mask alone is not enough: a slot in it may still be empty.
            if ((mask >> slot & 1) == 1 && centimetres[slot] > 0 && anchors[slot] >= 0) {
                out.heard(new Heard(
                        Integer.toString((int) anchors[slot]),
                        tag,
                        rssi[slot] == 0 ? Report.NONE : rssi[slot],
                        Report.NONE,
                        Report.NONE,
                        centimetres[slot] / PER_METRE,
                        0,
                        Heard.NO_CLOCK,
                        sequence));
            }
        }
        return true;
    }

    private static double[] slots(Line line) {
        double[] values = new double[SLOTS];
        for (int slot = 0; slot < SLOTS; slot++) {
            values[slot] = line.expect(slot == 0 ? '(' : ',').skipSpaces().decimal();
        }
        line.expect(')');
        return values;
    }

    /** Reports are on unless someone has switched them off. Without {@code AT+SAVE}, nothing is stored. */
    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        if (!radio.awaitFrame(LISTEN)) {
            radio.send("AT+SETRPT=1\r\n");
            if (!radio.awaitText(ANSWER, "OK")) {
                radio.advise("the MaUWB does not answer; check the baud (115200 or 250000), and that its sketch"
                        + " relays both ways");
            }
        }
    }
}
