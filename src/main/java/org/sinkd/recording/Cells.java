package org.sinkd.recording;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordWrapper;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The row that the CSV parser read last, kept in one reused array so that reading makes no garbage. */
final class Cells extends AbstractBaseCsvCallbackHandler<Cells> {
    private char[] chars = new char[256];

    /** Cell i runs from bounds[i] to bounds[i + 1]. */
    private int[] bounds = new int[16];

    private boolean[] quoted = new boolean[16];
    private boolean anyQuoted;

    @Override
    protected void handleBegin(long line) {
        anyQuoted = false;
    }

    @Override
    protected void handleField(int place, char[] source, int offset, int length, boolean inQuotes) {
        if (place + 1 == bounds.length) {
            bounds = Arrays.copyOf(bounds, 2 * bounds.length);
            quoted = Arrays.copyOf(quoted, bounds.length);
        }
        int start = bounds[place];
        if (start + length > chars.length) {
            chars = Arrays.copyOf(chars, 2 * (start + length));
        }
        System.arraycopy(source, offset, chars, start, length);
        bounds[place + 1] = start + length;
        quoted[place] = inQuotes;
        anyQuoted |= inQuotes;
    }

    @Override
    protected RecordWrapper<Cells> buildRecord() {
        return wrapRecord(this);
    }

    /** The row's first line, counting from the one at which parsing began. */
    long line() {
        return getStartingLineNumber();
    }

    int count() {
        return getFieldCount();
    }

    char[] chars() {
        return chars;
    }

    int start(int place) {
        return bounds[place];
    }

    int end(int place) {
        return bounds[place + 1];
    }

    int length(int place) {
        return end(place) - start(place);
    }

    boolean isQuoted(int place) {
        return quoted[place];
    }

    boolean anyQuoted() {
        return anyQuoted;
    }

    String raw(int place) {
        return new String(chars, start(place), length(place));
    }

    String text(int place) {
        return TextCells.clean(raw(place), quoted[place]);
    }

    List<String> texts() {
        return IntStream.range(0, count()).mapToObj(this::text).toList();
    }

    boolean isBlankFrom(int place) {
        for (int i = bounds[place]; i < bounds[count()]; i++) {
            if (!TextCells.isBlank(chars[i])) {
                return false;
            }
        }
        return true;
    }
}
