package org.sinkd.recording;

import java.util.function.Consumer;

/** Catches rows whose cells would read well but mean something else: shifted, swallowed by a quote, or cut off. */
final class RowShapes {
    /** Rows after which the usual length of the last cell is taken as known. */
    private static final int ENOUGH = 20;

    private final char separator;
    private long rows;
    private int firstCount;
    private int previousCount;
    private int shortestEnding = Integer.MAX_VALUE;
    private int longestEnding;

    RowShapes(char separator) {
        this.separator = separator;
    }

    void check(Cells cells, Header header) {
        int count = cells.count();
        if (cells.anyQuoted()) {
            checkQuotes(cells, header);
        }
        // A separator after every row is harmless; one more than usual has shifted the cells.
        if (count > header.width() && (!cells.isBlankFrom(header.width()) || (rows > 0 && count != firstCount))) {
            throw BadRow.skip("it has " + count + " cells, and the header has " + header.width()
                    + (separator == ',' ? "; a comma within a number or id needs quotes round the cell" : ""));
        }
        firstCount = rows++ == 0 ? count : firstCount;
        previousCount = count;
        shortestEnding = Math.min(shortestEnding, cells.length(count - 1));
        longestEnding = Math.max(longestEnding, cells.length(count - 1));
    }

    /** For a last row with no line end, which an editor leaves whole and a power cut does not. */
    void checkUnfinished(Cells cells, Header header, Consumer<String> doubt) {
        int last = cells.count() - 1;
        boolean matters = header.uses(last);
        if (cells.count() < previousCount || (matters && rows >= ENOUGH && cells.length(last) < shortestEnding)) {
            throw BadRow.skip("the file ends in the middle of it; if it is whole, end it with a line break");
        }
        if (matters && cells.length(last) < longestEnding) {
            doubt.accept("the last row has no line end; it is used, but check that it was not cut off");
        }
    }

    private void checkQuotes(Cells cells, Header header) {
        for (int place = 0; place < cells.count(); place++) {
            if (cells.isQuoted(place) && holdsRows(cells.raw(place), header, place)) {
                throw BadRow.stop("a quote opens here, and runs on over the following lines; close or delete it");
            }
        }
    }

    private boolean holdsRows(String cell, Header header, int place) {
        return (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
                && !TextCells.isGuarded(cell)
                && (header.uses(place)
                        || cell.chars().filter(c -> c == separator).count() >= header.width() - 1);
    }
}
