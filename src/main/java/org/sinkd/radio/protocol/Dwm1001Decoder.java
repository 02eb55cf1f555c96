package org.sinkd.radio.protocol;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.site.RadioSettings;

/** A Qorvo DWM1001 tag's PANS shell, streaming its ranges as {@code lec} or {@code les} prints them. */
public final class Dwm1001Decoder extends Lines implements Dialogue {
    private static final int ID_DIGITS = 4;
    private static final int MOST_ANCHORS = 30;
    private static final String PROMPT = "dwm>";
    private static final int TRIES = 3;
    private static final Duration LISTEN = Duration.ofSeconds(2);
    private static final Duration ANSWER = Duration.ofMillis(1500);
    private static final Duration BOOT = Duration.ofSeconds(1);
    private static final Duration KEYSTROKE = Duration.ofMillis(100);

    private final RadioSettings settings;
    private volatile String tag;
    private volatile boolean ranging;

    /** While the tag has yet to be asked its id, its ranges would be filed under a wrong one. */
    private volatile boolean idIsComing;

    public Dwm1001Decoder(RadioSettings settings, Output out) {
        super(out);
        this.settings = settings;
        this.tag = settings.tagOrPort();
        this.idIsComing = settings.tag().isEmpty() && out.isTwoWay();
    }

    @Override
    protected boolean decode(Line line) {
        if (seek(line, "DIST,")) {
            report(readLec(line));
        } else if (line.contains("]=")) {
            report(readLes(line.text()));
        } else if (line.contains("POS,") || line.contains("loc_data:")) {
            out.frame();
            out.advise("the DWM1001 sends positions but no ranges, as a listener does; connect a tag instead");
        } else {
            if (line.find("addr=xDECA") && settings.tag().isEmpty()) {
                tag = line.address(12).substring(12 - ID_DIGITS);
                idIsComing = false;
            } else if (line.contains("mode: an")) {
                out.advise("the DWM1001 is an anchor, and only a tag prints ranges; connect a tag instead");
            }
            return false;
        }
        return true;
    }

    /** {@code DIST,count}; for each anchor {@code ,ANi,id,x,y,z,range}; and perhaps {@code ,POS,x,y,z,quality}. */
    private List<Heard> readLec(Line line) {
        int count = line.integer(0, MOST_ANCHORS);
        List<Heard> ranges = new ArrayList<>(count);
        for (int slot = 0; slot < count; slot++) {
            line.expect(",AN").integer(slot, slot);
            String anchor = line.expect(',').address(ID_DIGITS);
            skipPosition(line.expect(','));
            ranges.add(Heard.ofRange(anchor, tag, line.expect(',').decimal(), Heard.NO_CLOCK));
        }
        if (!line.skip(",POS,")) {
            line.expectEnd();
        }
        return ranges;
    }

    /** For each anchor {@code id[x,y,z]=range}, and perhaps {@code le_us=n est[x,y,z,quality]}. */
    private List<Heard> readLes(String text) {
        int first = text.lastIndexOf('[', text.indexOf("]=")) - ID_DIGITS;
        Line line = new Line(text.substring(Math.max(0, first)));
        List<Heard> ranges = new ArrayList<>();
        do {
            String anchor = line.address(ID_DIGITS);
            skipPosition(line.expect('['));
            ranges.add(Heard.ofRange(anchor, tag, line.expect("]=").decimal(), Heard.NO_CLOCK));
        } while (!line.atEnd() && !line.expect(' ').skipSpaces().atEnd() && !line.skip("le_us=") && !line.skip("est["));
        return ranges;
    }

    /** The site file says where anchors are. */
    private static void skipPosition(Line line) {
        line.decimal();
        line.expect(',').decimal();
        line.expect(',').decimal();
    }

    private void report(List<Heard> ranges) {
        ranging = true;
        out.frame();
        if (!idIsComing) {
            ranges.forEach(out::heard);
        }
    }

    /** {@code lec} toggles its stream, and a quiet stream looks like none; after a reset it is surely off. */
    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        ranging = false;
        if (radio.await(LISTEN, () -> ranging)) {
            if (idIsComing) {
                askWhatItIs(radio);
            }
        } else if (openShell(radio) && reset(radio)) {
            askWhatItIs(radio);
            radio.send("lec\r");
        } else {
            idIsComing = false;
            radio.advise("the DWM1001's shell does not open; check the baud, and that it runs the PANS firmware");
        }
    }

    private void askWhatItIs(Console radio) throws IOException, InterruptedException {
        radio.send("si\r");
        radio.awaitText(ANSWER, "ble: addr");
        idIsComing = false;
    }

    private static boolean reset(Console radio) throws IOException, InterruptedException {
        radio.send("reset\r");
        radio.pause(BOOT);
        return openShell(radio);
    }

    /** Two returns within a second open the shell, and a sleeping tag misses the first. */
    private static boolean openShell(Console radio) throws IOException, InterruptedException {
        for (int i = 0; i < TRIES; i++) {
            radio.send("\r");
            radio.pause(KEYSTROKE);
            radio.send("\r\r");
            if (radio.awaitText(ANSWER, PROMPT)) {
                return true;
            }
        }
        return false;
    }
}
