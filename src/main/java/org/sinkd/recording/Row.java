package org.sinkd.recording;

import java.util.function.Consumer;

/** The values in a sheet's present row. Each method throws {@link BadRow} for a cell that it cannot read. */
final class Row {
    private final Cells cells;
    private final Numbers numbers = new Numbers();
    private final IdCache ids;
    private final Times times;
    private Header header;

    Row(Cells cells, Header header, Consumer<String> warnings) {
        this.cells = cells;
        this.header = header;
        this.times = new Times(numbers, warnings);
        this.ids = new IdCache(warnings);
    }

    Header header() {
        return header;
    }

    void follow(Header another) {
        header = another;
    }

    double time() {
        return Times.checked(number(Column.TIME));
    }

    /** In sinkd's unit; NaN if the cell is empty or absent. */
    double number(Column column) {
        int place = header.place(column);
        if (isEmpty(place)) {
            return Double.NaN;
        }
        double divisor = header.divisor(column);
        double value = numbers.quickly(cells.chars(), cells.start(place), cells.end(place));
        if (!Double.isNaN(value)) {
            return value / divisor;
        }
        return column == Column.TIME
                ? times.parse(cells.text(place), divisor)
                : numbers.parse(cells.text(place), column) / divisor;
    }

    double requiredNumber(Column column) {
        double value = number(column);
        if (Double.isNaN(value)) {
            throw missing(column);
        }
        return value;
    }

    /** Empty if the cell is empty or absent. */
    String id(Column column) {
        int place = header.place(column);
        return isEmpty(place) ? "" : ids.id(cells, place);
    }

    String requiredId(Column column) {
        String id = id(column);
        if (id.isEmpty()) {
            throw missing(column);
        }
        return id;
    }

    private boolean isEmpty(int place) {
        return place < 0 || place >= cells.count() || cells.length(place) == 0;
    }

    private static BadRow missing(Column column) {
        return BadRow.skip("the " + column.label() + " is missing");
    }
}
