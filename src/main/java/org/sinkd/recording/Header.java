package org.sinkd.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.Text;

/** A row read as a header: where each column is, and in what unit. */
@SuppressWarnings("EnumOrdinal") // Arrays by column, as every cell of a file looks here.
final class Header {
    /** A name, then perhaps a unit: {@code range (mm)}, {@code range [mm]}, {@code range/mm} or {@code range_mm}. */
    private static final Pattern TITLE =
            Pattern.compile("[#\\s]*([a-z]+?)(?:\\h*[(\\[/]\\h*(.*?)\\h*[)\\]]?|(?:[\\h_-]+|(?=id))(.+))?");

    private final Layout layout;
    private final int width;
    private final int[] places = new int[Column.values().length];
    private final double[] divisors = new double[places.length];
    private final List<String> ignored = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    Header(List<String> titles, Layout layout) {
        this.layout = layout;
        this.width = titles.size();
        Arrays.fill(places, -1);
        for (int place = 0; place < width; place++) {
            String title = TextCells.clean(titles.get(place), false);
            if (!title.isEmpty() && !bind(title, place)) {
                ignored.add(Text.quoted(title));
            }
        }
    }

    int width() {
        return width;
    }

    /** The column's place in a row, or -1. */
    int place(Column column) {
        return places[column.ordinal()];
    }

    boolean uses(int place) {
        return Arrays.stream(places).anyMatch(used -> used == place);
    }

    /** What to divide the column's numbers by, for sinkd's unit. */
    double divisor(Column column) {
        return divisors[column.ordinal()];
    }

    List<Column> missing() {
        return layout.required().stream().filter(column -> place(column) < 0).toList();
    }

    /** The quoted titles that name no column. */
    List<String> ignored() {
        return ignored;
    }

    /** Why the file cannot be read with certainty under this header. */
    Optional<String> problem() {
        return problems.stream().findFirst();
    }

    private boolean bind(String title, int place) {
        Matcher parts = TITLE.matcher(title.toLowerCase(Locale.ROOT));
        Optional<Column> named = layout.columns().stream()
                .filter(column -> parts.matches() && column.names.contains(parts.group(1)))
                .findFirst();
        if (named.isEmpty()) {
            return false;
        }
        Column column = named.get();
        String unit = parts.group(2) != null ? parts.group(2) : parts.group(3);
        Double divisor = unit == null ? Double.valueOf(1) : column.units.get(unit);
        if (divisor == null && parts.group(2) == null) {
            return false; // Another column altogether, such as range_error.
        }
        if (divisor == null) {
            problems.add("column " + Text.quoted(title) + " has an unknown unit; use one of "
                    + String.join(", ", new TreeSet<>(column.units.keySet())));
        } else if (place(column) >= 0) {
            problems.add("two columns give the " + column.label() + "; rename or delete one");
        } else {
            divisors[column.ordinal()] = divisor;
        }
        places[column.ordinal()] = place;
        return true;
    }
}
