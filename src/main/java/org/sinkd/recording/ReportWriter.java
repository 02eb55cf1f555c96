package org.sinkd.recording;

import java.io.Writer;
import org.sinkd.core.Report;

/** Writes a reports file whose numbers read back exactly. Closing it flushes, and leaves its output open. */
public final class ReportWriter implements AutoCloseable {
    private final RowWriter rows;

    public ReportWriter(Writer out) {
        rows = new RowWriter(out, Layout.REPORTS.labels());
    }

    public void write(Report report) {
        rows.exact(report.time())
                .text(report.anchor())
                .text(report.tag())
                .exact(report.rssi())
                .exact(report.azimuth())
                .exact(report.elevation())
                .exact(report.range())
                .endRow();
    }

    public void flush() {
        rows.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
