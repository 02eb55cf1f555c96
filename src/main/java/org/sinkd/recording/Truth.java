package org.sinkd.recording;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sinkd.core.Ids;
import org.sinkd.core.Point;

/** Where tags really were: straight lines between each tag's rows. */
public final class Truth {
    private static final int MOST_ROWS = 5_000_000;
    private static final Comparator<Row> BY_TIME = Comparator.comparingDouble(Row::time);

    /** By canonical id. */
    private final Map<String, List<Row>> paths = new LinkedHashMap<>();

    /**
     * A tag's place at a time.
     *
     * @param z its height, or NaN if not given
     */
    public record Row(double time, String tag, Point position, double z) {}

    /** From rows in any order. */
    public Truth(Collection<Row> rows) {
        rows.forEach(row -> paths.computeIfAbsent(Ids.canonical(row.tag()), tag -> new ArrayList<>())
                .add(row));
        paths.values().forEach(path -> path.sort(BY_TIME));
    }

    public static Truth read(Path file, Consumer<String> warnings) {
        List<Row> rows = new ArrayList<>();
        try (Sheet sheet = Sheet.open(file, Layout.TRUTH, warnings)) {
            sheet.forEach(
                    row -> {
                        if (rows.size() == MOST_ROWS) {
                            throw BadRow.stop("the limit is " + MOST_ROWS + " rows; thin them out, or split the run");
                        }
                        return new Row(
                                row.time(),
                                row.requiredId(Column.TAG),
                                new Point(row.requiredNumber(Column.X), row.requiredNumber(Column.Y)),
                                row.number(Column.Z));
                    },
                    rows::add);
        }
        return new Truth(rows);
    }

    /** The tags, in order of first appearance. */
    public List<String> tags() {
        return paths.values().stream().map(path -> path.get(0).tag()).toList();
    }

    /** A tag's rows in order of time; none for an unknown tag. */
    public List<Row> rows(String tag) {
        List<Row> exact = paths.get(tag);
        return Collections.unmodifiableList(exact != null ? exact : paths.getOrDefault(Ids.canonical(tag), List.of()));
    }

    /** Where a tag was, if the time lies within its rows. */
    public Optional<Row> at(String tag, double time) {
        List<Row> path = rows(tag);
        int found = Collections.binarySearch(path, new Row(time, tag, Point.ZERO, 0), BY_TIME);
        if (found >= 0) {
            return Optional.of(path.get(found));
        }
        int next = -found - 1;
        return next == 0 || next == path.size()
                ? Optional.empty()
                : Optional.of(between(path.get(next - 1), path.get(next), time));
    }

    private static Row between(Row from, Row to, double time) {
        double share = (time - from.time()) / (to.time() - from.time());
        Point position =
                from.position().plus(to.position().minus(from.position()).times(share));
        return new Row(time, from.tag(), position, from.z() + share * (to.z() - from.z()));
    }
}
