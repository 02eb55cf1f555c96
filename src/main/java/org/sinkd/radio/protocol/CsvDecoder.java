package org.sinkd.radio.protocol;

import java.util.List;
import java.util.Locale;
import org.sinkd.core.Report;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** Lines of {@code anchor,tag,rssi,azimuth,elevation,range}. Values may be empty, and empty last ones left out. */
public final class CsvDecoder extends Lines {
    private static final String HEADER = "anchor,tag,rssi,azimuth,elevation,range";

    /** How printf, Arduino and other languages spell a missing float. */
    private static final List<String> NANS = List.of("nan", "-nan", "NaN", "NAN", "-NAN");

    private final RadioSettings settings;

    public CsvDecoder(RadioSettings settings, Output out) {
        super(out);
        this.settings = settings;
    }

    @Override
    protected boolean decode(Line line) {
        line.skip('\uFEFF');
        if (line.skipSpaces().atEnd() || line.skip('#')) {
            return false;
        }
        String anchor = id(line);
        if (!line.skip(',')) {
            throw new Malformed("expected " + HEADER);
        }
        String tag = id(line);
        if (anchor.equalsIgnoreCase("anchor") && tag.equalsIgnoreCase("tag")) {
            checkHeader(line);
            return false;
        }
        Heard report = new Heard(
                anchor.isEmpty() ? settings.anchorOrPort() : anchor,
                tag.isEmpty() ? settings.tag().orElse("") : tag,
                value(line),
                value(line),
                value(line),
                value(line),
                0,
                Heard.NO_CLOCK,
                Heard.NO_SEQUENCE);
        line.expectEnd();
        if (report.isEmpty()) {
            throw new Malformed("it has no value");
        }
        out.frame();
        out.heard(report);
        return true;
    }

    private static void checkHeader(Line line) {
        String names = line.until('\n').replace(" ", "").replace("\"", "").toLowerCase(Locale.ROOT);
        if (!HEADER.startsWith("anchor,tag" + names)) {
            throw new Malformed("the columns are always read as " + HEADER);
        }
    }

    private static String id(Line line) {
        String id = line.skipSpaces().peek() == '"'
                ? line.quoted()
                : line.until(',').strip();
        line.skipSpaces();
        return Line.checkedId(id);
    }

    private static boolean skipNan(Line line) {
        for (String spelling : NANS) {
            if (line.skip(spelling)) {
                return true;
            }
        }
        return false;
    }

    private static double value(Line line) {
        if (line.skipSpaces().atEnd()) {
            return Report.NONE;
        }
        boolean quoted = line.expect(',').skipSpaces().skip('"');

        boolean missing = line.atEnd() || line.peek() == (quoted ? '"' : ',') || skipNan(line);
        double value = missing ? Report.NONE : line.decimal();
        if (quoted) {
            line.expect('"');
        }
        return value;
    }
}
