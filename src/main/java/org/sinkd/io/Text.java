package org.sinkd.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Helps to put text from users and radios into messages. */
public final class Text {
    private static final int LONGEST_QUOTE = 80;

    private Text() {}

    /** In double quotes, printable, and cut short if it is long. */
    public static String quoted(String text) {
        return '"' + printable(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    /** With control characters spelt out, so that it cannot forge a log line or drive a terminal. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || Character.getType(c) == Character.FORMAT) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                shown.append(c);
            }
        }
        return shown.toString();
    }

    /** What to say after an unknown word: the nearest known one if any is near, or else all of them. */
    public static String suggestion(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(word -> "did you mean " + quoted(word) + "?")
                .orElseGet(() -> "expected one of " + String.join(", ", known));
    }

    private static Optional<String> nearest(String typed, Collection<String> known) {
        String lower = typed.toLowerCase(Locale.ROOT);
        return known.stream()
                .min(Comparator.comparingInt(word -> edits(lower, word)))
                .filter(word -> edits(lower, word) <= Math.max(2, word.length() / 2));
    }

    /** The Levenshtein distance. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
