package org.sinkd.recording;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sinkd.core.Ids;
import org.sinkd.io.Text;

/** Gives the same string for the same cell again, which spares an allocation and a hash for nearly every id. */
final class IdCache {
    private static final int SLOT_BITS = 14;
    private static final Pattern REWRITTEN = Pattern.compile("\\d+[.,]0+|\\d([.,]\\d+)?E\\+\\d+");

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(char[] cell, boolean quoted, String id) {}

    private final Entry[] entries = new Entry[1 << SLOT_BITS];
    private final Consumer<String> warnings;
    private boolean warned;

    IdCache(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    String id(Cells cells, int place) {
        char[] chars = cells.chars();
        int start = cells.start(place);
        int end = cells.end(place);
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = (hash + chars[i]) * 0x9e3779b1;
        }
        int slot = hash >>> (Integer.SIZE - SLOT_BITS);
        Entry entry = entries[slot];
        if (entry == null
                || entry.quoted() != cells.isQuoted(place)
                || !Arrays.equals(entry.cell(), 0, entry.cell().length, chars, start, end)) {
            String id = TextCells.restore(cells.raw(place), cells.isQuoted(place));
            if (id.length() > Ids.MAX_LENGTH) {
                throw BadRow.skip("an id is longer than " + Ids.MAX_LENGTH + " characters");
            }
            if (!warned && REWRITTEN.matcher(id).matches()) {
                warned = true;
                warnings.accept("id " + Text.quoted(id) + " looks like a number that a program has rewritten;"
                        + " ids are compared as text, so save the column as text");
            }
            entry = new Entry(Arrays.copyOfRange(chars, start, end), cells.isQuoted(place), id);
            entries[slot] = entry;
        }
        return entry.id();
    }
}
