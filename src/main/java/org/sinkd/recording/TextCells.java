package org.sinkd.recording;

/**
 * Ids and names in CSV cells. Text that a spreadsheet would run as a formula, or that reading would trim, gets an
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
    static String restore(String cell) {
        return !cell.isEmpty() && cell.charAt(0) == GUARD && needsGuard(cell) ? cell.substring(1) : cell;
    }

    private static boolean needsGuard(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != GUARD) {
                return c <= ' ' || FORMULA_STARTS.indexOf(c) >= 0;
            }
        }
        return false;
    }

    /** Semicolons and tabs count too, as a spreadsheet may split the row at those. */
    private static boolean needsQuotes(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c <= ' ' || c == ',' || c == ';' || c == '"') {
                return true;
            }
        }
        return false;
    }
}
