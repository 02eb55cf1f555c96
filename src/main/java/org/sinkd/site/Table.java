package org.sinkd.site;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Point;
import org.sinkd.io.Decimals;
import org.sinkd.io.Text;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One TOML table being read. A mistake is noted with its line and reading goes on with a stand-in value, so that the
 * user hears of all mistakes at once. Keys that no reader asked for are mistakes too.
 */
final class Table {
    /** Metres; ample for any projected grid. */
    static final double FARTHEST = 1e8;

    private static final TomlTable EMPTY = Toml.parse("");

    private final TomlTable toml;
    private final String path;
    private final int line;
    private final List<Mistake> mistakes;
    private final Set<String> known = new LinkedHashSet<>();

    record Mistake(int line, String message) {}

    private Table(TomlTable toml, String path, int line, List<Mistake> mistakes) {
        this.toml = toml;
        this.path = path;
        this.line = line;
        this.mistakes = mistakes;
    }

    /** Reads a whole document, adding its mistakes to the list. */
    static <T> T read(TomlTable document, List<Mistake> mistakes, Function<Table, T> reader) {
        return new Table(document, "", 1, mistakes).readWith(reader);
    }

    /** A sub-table; an absent one reads as empty, and so gives the defaults. */
    <T> T section(String key, Function<Table, T> reader) {
        TomlTable found = typed(key, TomlTable.class, "a section, written [" + qualified(key) + "]");
        return new Table(found == null ? EMPTY : found, qualified(key), lineOf(key), mistakes).readWith(reader);
    }

    <T> Optional<T> optionalSection(String key, Function<Table, T> reader) {
        return has(key) ? Optional.of(section(key, reader)) : Optional.empty();
    }

    /** Every {@code [[key]]} block, in order. */
    <T> List<T> blocks(String key, Function<Table, T> reader) {
        String wanted = "a list of blocks, each headed [[" + qualified(key) + "]]";
        List<TomlTable> tables = listOf(key, TomlTable.class, wanted);
        List<T> read = new ArrayList<>();
        for (int i = 0; i < tables.size(); i++) {
            int start = toml.getArrayOrEmpty(List.of(key)).inputPositionOf(i).line();
            read.add(new Table(tables.get(i), qualified(key), start, mistakes).readWith(reader));
        }
        return List.copyOf(read);
    }

    boolean has(String key) {
        return raw(key) != null;
    }

    /** Whether the key is there; if not, that is a mistake, and the message shows the example value. */
    boolean require(String key, String example) {
        if (!has(key)) {
            mistakes.add(
                    new Mistake(line, qualified(key) + " is missing; add a line such as " + key + " = " + example));
        }
        return has(key);
    }

    double number(String key, double fallback, double min, double max) {
        Number found = typed(key, Number.class, "a number, without quotes or a unit");
        if (found == null) {
            return fallback;
        }
        if (!(found.doubleValue() >= min && found.doubleValue() <= max)) {
            reject(key, "must be from " + Decimals.exact(min) + " to " + Decimals.exact(max) + ", not " + found);
            return fallback;
        }
        return found.doubleValue();
    }

    int integer(String key, int fallback, int min, int max) {
        double found = number(key, fallback, min, max);
        if (found != Math.rint(found)) {
            reject(key, "must be a whole number, not " + found);
        }
        return (int) found;
    }

    boolean flag(String key, boolean fallback) {
        Boolean found = typed(key, Boolean.class, "true or false, without quotes");
        return found == null ? fallback : found;
    }

    Optional<String> text(String key) {
        String found = typed(key, String.class, "text in double quotes");
        if (found != null && found.indexOf('\0') >= 0) {
            reject(key, "must not hold a NUL character");
            return Optional.empty();
        }
        return Optional.ofNullable(found);
    }

    String requiredText(String key, String example) {
        require(key, Text.quoted(example));
        Optional<String> found = text(key);
        if (found.filter(String::isBlank).isPresent()) {
            reject(key, "must not be empty");
        }
        return found.orElse("");
    }

    List<String> texts(String key) {
        return listOf(key, String.class, "a list of texts, such as [\"a\", \"b\"]");
    }

    /** One of some words. */
    String choice(String key, String fallback, Collection<String> words) {
        String found = text(key).orElse(fallback);
        if (has(key) && !words.contains(found)) {
            reject(key, "cannot be " + Text.quoted(found) + "; " + Text.suggestion(found, words));
            return fallback;
        }
        return found;
    }

    /** A required [x, y] or, if {@code most} is 3, [x, y, z]. Always three values; those not given are NaN. */
    double[] coordinates(String key, int most) {
        require(key, "[0, 0]");
        return coordinatesOf(key, raw(key), most);
    }

    Point point(String key) {
        double[] found = coordinates(key, 2);
        return new Point(found[0], found[1]);
    }

    List<Point> points(String key) {
        return listOf(key, TomlArray.class, "a list of points, such as [[0, 0], [4, 0], [4, 3]]").stream()
                .map(pair -> coordinatesOf(key, pair, 2))
                .map(found -> new Point(found[0], found[1]))
                .toList();
    }

    /** Notes a mistake on a key's line; the problem continues a sentence that starts with the key. */
    void reject(String key, String problem) {
        mistakes.add(new Mistake(lineOf(key), qualified(key) + " " + problem));
    }

    private double[] coordinatesOf(String key, @Nullable Object value, int most) {
        double[] found = {Double.NaN, Double.NaN, Double.NaN};
        if (value instanceof TomlArray array
                && array.size() >= 2
                && array.size() <= most
                && array.toList().stream().allMatch(Table::isCoordinate)) {
            for (int i = 0; i < array.size(); i++) {
                found[i] = ((Number) array.get(i)).doubleValue();
            }
        } else if (value != null) {
            reject(key, "must be [x, y]" + (most == 3 ? " or [x, y, z]" : "") + " in metres, with decimal points");
        }
        return found;
    }

    private static boolean isCoordinate(Object value) {
        return value instanceof Number number && Math.abs(number.doubleValue()) <= FARTHEST;
    }

    private <T> List<T> listOf(String key, Class<T> type, String wanted) {
        TomlArray array = typed(key, TomlArray.class, wanted);
        List<Object> items = array == null ? List.of() : array.toList();
        if (!items.stream().allMatch(type::isInstance)) {
            reject(key, "must be " + wanted);
            return List.of();
        }
        return items.stream().map(type::cast).toList();
    }

    private <T> @Nullable T typed(String key, Class<T> type, String wanted) {
        Object found = raw(key);
        if (found != null && !type.isInstance(found)) {
            reject(key, "must be " + wanted);
            return null;
        }
        return type.cast(found);
    }

    private @Nullable Object raw(String key) {
        known.add(key);
        return toml.get(List.of(key));
    }

    private <T> T readWith(Function<Table, T> reader) {
        T value = reader.apply(this);
        for (String key : toml.keySet()) {
            if (!known.contains(key)) {
                String problem = "unknown key " + Text.quoted(qualified(key)) + "; " + Text.suggestion(key, known);
                mistakes.add(new Mistake(lineOf(key), problem));
            }
        }
        return value;
    }

    private int lineOf(String key) {
        TomlPosition position = toml.inputPositionOf(List.of(key));
        return position == null ? line : position.line();
    }

    private String qualified(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }
}
