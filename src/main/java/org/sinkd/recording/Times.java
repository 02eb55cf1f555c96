package org.sinkd.recording;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.core.Report;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;

/** Reads one file's times: numbers, or dates in ISO 8601. */
final class Times {
    private static final Pattern ISO = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)[T ](\\d\\d:\\d\\d(?::\\d\\d(?:[.,]\\d{1,9})?)?) ?(Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_DATE = Pattern.compile("\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}\\b.*|\\d+:\\d\\d.*");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\d[.,]\\d+[eE]\\+?(0?9|1\\d)");

    private final Numbers numbers;
    private final Consumer<String> warnings;
    private boolean zoneAssumed;

    Times(Numbers numbers, Consumer<String> warnings) {
        this.numbers = numbers;
        this.warnings = warnings;
    }

    /** Seconds, or NaN for an empty cell. The divisor is for a number in a smaller unit. */
    double parse(String cell, double divisor) {
        Matcher iso = ISO.matcher(cell);
        if (iso.matches()) {
            return sinceEpoch(iso);
        }
        if (OTHER_DATE.matcher(cell).matches()) {
            throw BadRow.skip("time " + Text.quoted(cell)
                    + " could mean several moments; write seconds, or ISO 8601 such as 2026-03-01T14:05:09.250Z");
        }
        if (SCIENTIFIC.matcher(cell).matches()
                && new BigDecimal(cell.replace(',', '.')).ulp().doubleValue() > 1000 * divisor) {
            throw BadRow.stop("time " + Text.quoted(cell)
                    + " has been rounded by a spreadsheet; format the column as a number, and save it again");
        }
        return numbers.parse(cell, Column.TIME) / divisor;
    }

    static double checked(double seconds) {
        if (Double.isNaN(seconds)) {
            throw BadRow.skip("the time is missing");
        }
        if (Math.abs(seconds) >= Report.LATEST) {
            throw BadRow.skip("time " + Text.quoted(Decimals.exact(seconds))
                    + " is too large for seconds; if it is in milliseconds, head the column \"time (ms)\"");
        }
        return seconds;
    }

    private double sinceEpoch(Matcher iso) {
        String zone = iso.group(3);
        if (zone == null && !zoneAssumed) {
            zoneAssumed = true;
            warnings.accept("times have no zone, and are read as UTC");
        }
        try {
            ZoneOffset offset =
                    zone == null || Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
            Instant instant = LocalDateTime.parse(
                            iso.group(1) + 'T' + iso.group(2).replace(',', '.'))
                    .toInstant(offset);
            return (instant.getEpochSecond() * 1e6 + Math.rint(instant.getNano() / 1e3)) / 1e6;
        } catch (DateTimeException impossible) {
            throw BadRow.skip("time " + Text.quoted(iso.group()) + " is not on the calendar");
        }
    }
}
