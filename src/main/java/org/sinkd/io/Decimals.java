package org.sinkd.io;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Writes numbers for files and payloads: no exponent, no locale, no NaN, and far faster than a format string. */
public final class Decimals {
    private static final long[] POWERS = {1, 10, 100, 1_000, 10_000, 100_000, 1_000_000};

    private Decimals() {}

    /** The value with exactly so many decimal places, from 0 to 6. */
    public static String fixed(double value, int places) {
        return append(new StringBuilder(), value, places).toString();
    }

    /** As {@link #fixed}, onto the end of some text. */
    public static StringBuilder append(StringBuilder text, double value, int places) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("not a finite number: " + value);
        }
        long unit = POWERS[places];
        if (Math.abs(value) * unit >= 0x1p62) {
            return text.append(BigDecimal.valueOf(value)
                    .setScale(places, RoundingMode.HALF_UP)
                    .toPlainString());
        }
        long scaled = Math.round(Math.abs(value) * unit);
        if (value < 0 && scaled != 0) {
            text.append('-');
        }
        text.append(scaled / unit);
        if (places > 0) {
            text.append('.');
            for (long digit = unit / 10; digit > 0; digit /= 10) {
                text.append((char) ('0' + scaled / digit % 10));
            }
        }
        return text;
    }

    /** Digits that read back as exactly this value. */
    public static String exact(double value) {
        return appendExact(new StringBuilder(), value).toString();
    }

    /** As {@link #exact}, onto the end of some text. */
    public static StringBuilder appendExact(StringBuilder text, double value) {
        for (int places = 0; places < POWERS.length && Math.abs(value) * POWERS[places] < 0x1p53; places++) {
            if (Math.rint(value * POWERS[places]) / POWERS[places] == value) {
                return append(text, value, places);
            }
        }
        return text.append(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
