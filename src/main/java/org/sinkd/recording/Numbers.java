package org.sinkd.recording;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.sinkd.io.Text;

/**
 * Reads one file's numbers, with decimal points or commas. {@code 1,234} could be either a fraction or a thousand, so
 * it passes only while the file gives no reason to doubt that the comma is its decimal mark; likewise {@code 1.234}.
 */
final class Numbers {
    private static final Set<String> ABSENT = Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern DOUBTFUL = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(\\1\\d{3}){0,5}((?!\\1)[.,]\\d+)?");

    /** With so few digits, an integer over a power of ten is the nearest double to the decimal. */
    private static final int EXACT_DIGITS = 15;

    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final Mark point = new Mark();
    private final Mark comma = new Mark();

    /** What the file has shown of one possible decimal mark. */
    private static final class Mark {
        boolean certain;
        String doubtful = "";

        boolean seen() {
            return certain || !doubtful.isEmpty();
        }
    }

    /** The common case, without garbage: a sign, digits and a proven decimal mark. NaN if it is anything else. */
    double quickly(char[] chars, int start, int end) {
        boolean negative = chars[start] == '-';
        long value = 0;
        int digits = 0;
        int beforeMark = -1;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char c = chars[i];
            if (c >= '0' && c <= '9') {
                value = 10 * value + (c - '0');
                digits++;
            } else if (beforeMark < 0 && (c == '.' ? point.certain : c == ',' && comma.certain)) {
                beforeMark = digits;
            } else {
                return Double.NaN;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS) {
            return Double.NaN;
        }
        double size = beforeMark < 0 ? value : value / POWERS[digits - beforeMark];
        return negative ? -size : size;
    }

    /** A cell's number, or NaN if the cell says that there is none. */
    double parse(String cell, Column column) {
        String text = cell.replace('\u2212', '-');
        if (ABSENT.contains(text.toLowerCase(Locale.ROOT))) {
            return Double.NaN;
        }
        boolean plain = PLAIN.matcher(text).matches();
        var grouped = GROUPED.matcher(text);
        if (!plain && !grouped.matches()) {
            throw BadRow.skip(column.label() + " " + Text.quoted(cell) + " is not a number");
        }
        String digits = plain ? text : text.replace(grouped.group(1), "");
        noteMark(digits, plain && DOUBTFUL.matcher(text).matches());
        double value = Double.parseDouble(digits.replace(',', '.'));
        if (Double.isInfinite(value)) {
            throw BadRow.skip(column.label() + " " + Text.quoted(cell) + " is too large");
        }
        return value;
    }

    private void noteMark(String digits, boolean doubtful) {
        if (digits.indexOf('.') < 0 && digits.indexOf(',') < 0) {
            return;
        }
        Mark mark = digits.indexOf('.') >= 0 ? point : comma;
        if (doubtful) {
            mark.doubtful = digits;
        } else {
            mark.certain = true;
        }
        if (point.seen() && comma.seen() && !(point.certain && comma.certain)) {
            throw BadRow.stop("the file has both points and commas in numbers, so "
                    + Text.quoted((mark.certain ? (mark == point ? comma : point) : mark).doubtful)
                    + " could be a fraction or thousands; save it with one decimal mark and no thousands separator");
        }
    }
}
