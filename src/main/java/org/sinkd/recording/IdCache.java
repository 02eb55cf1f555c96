package org.sinkd.recording;

import java.util.Arrays;
import org.sinkd.core.Ids;

/** Gives the same string for the same cell again, which spares an allocation and a hash for nearly every id. */
final class IdCache {
    private static final int SLOT_BITS = 14;

    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    private record Entry(char[] cell, boolean quoted, String id) {}

    private final Entry[] entries = new Entry[1 << SLOT_BITS];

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
            entry = new Entry(Arrays.copyOfRange(chars, start, end), cells.isQuoted(place), id);
            entries[slot] = entry;
        }
        return entry.id();
    }
}
