package org.sinkd.recording;

import static org.sinkd.recording.Column.ANCHOR;
import static org.sinkd.recording.Column.AZIMUTH;
import static org.sinkd.recording.Column.ELEVATION;
import static org.sinkd.recording.Column.RANGE;
import static org.sinkd.recording.Column.RSSI;
import static org.sinkd.recording.Column.TAG;
import static org.sinkd.recording.Column.TIME;
import static org.sinkd.recording.Column.X;
import static org.sinkd.recording.Column.Y;
import static org.sinkd.recording.Column.Z;

import java.util.List;
import java.util.stream.Collectors;

/** The columns of one kind of file, in their usual order, and those that it cannot do without. */
record Layout(List<Column> columns, List<Column> required) {
    static final Layout REPORTS =
            new Layout(List.of(TIME, ANCHOR, TAG, RSSI, AZIMUTH, ELEVATION, RANGE), List.of(TIME, ANCHOR));
    static final Layout TRUTH = new Layout(List.of(TIME, TAG, X, Y, Z), List.of(TIME, TAG, X, Y));

    String[] labels() {
        return columns.stream().map(Column::label).toArray(String[]::new);
    }

    static String join(List<Column> columns, String between) {
        return columns.stream().map(Column::label).collect(Collectors.joining(between));
    }
}
