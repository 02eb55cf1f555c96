package org.sinkd.recording;

/**
 * Ids and names in CSV cells. Text that a spreadsheet would run as a formula, or that reading would change, gets an
 * apostrophe in front, which reading takes off again.
 */
final class TextCells {
    private static final char GUARD = '\'';
    private static final String FORMULA_STARTS = "=+-@";

    private TextCells() {}

    static StringBuilder append(StringBuilder row, String text) {
        String guarded = needsGuard(text) ? GUARD + text : text;
        return needsQuotes(guarded)
                ? row.append('"').append(guarded.replace("\"", "\"\"")).append('"')
                : row.append(guarded);
    }

    /** The text that {@link #append} was given, from the content of its cell. */
    static String restore(String cell, boolean quoted) {
        String text = quoted && isGuarded(cell) ? cell : clean(cell, quoted);
        return isGuarded(text) ? text.substring(1) : text;
    }

    /** Without padding, and without the quotes that the parser leaves in {@code a, "b"} and {@code ="0007"}. */
    static String clean(String cell, boolean quoted) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        int quote = cell.startsWith("=\"", start) ? start + 1 : start;
        boolean wrapped = !quoted && end - quote >= 2 && cell.charAt(quote) == '"' && cell.charAt(end - 1) == '"';
        return wrapped ? cell.substring(quote + 1, end - 1) : cell.substring(start, end);
    }

    static boolean isGuarded(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == GUARD && needsGuard(cell.substring(1));
    }

    /** Includes no-break and zero-width spaces, and the byte-order mark of a file that was joined on. */
    static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00a0' || c == '\u200b' || c == '\ufeff';
    }

    private static boolean needsGuard(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == GUARD) {
            first++;
        }
        return first < text.length()
                && (FORMULA_STARTS.indexOf(text.charAt(first)) >= 0
                        || isBlank(text.charAt(first))
                        || isBlank(text.charAt(text.length() - 1))
                        || text.indexOf('\n') >= 0
                        || text.indexOf('\r') >= 0);
    }

    /** Semicolons and tabs count too, as a spreadsheet may split the row at those. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isBlank(c) || c == ',' || c == ';' || c == '"') {
                return true;
            }
        }
        return false;
    }
}
