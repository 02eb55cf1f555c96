package org.sinkd.radio;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.io.QuietLog;
import org.sinkd.io.Text;
import org.sinkd.radio.Tally.Count;
import org.sinkd.site.RadioSettings;

/** Decodes a radio's saved bytes into timed reports, as a stream. */
public final class Capture {
    private static final int CHUNK = 65_536;

    private final RadioSettings settings;
    private final CaptureClock clock;
    private final Consumer<Report> reports;
    private final Consumer<String> warnings;
    private final Tally tally;
    private boolean unnamedNoted;

    public Capture(RadioSettings settings, CaptureClock clock, Consumer<Report> reports, Consumer<String> warnings) {
        this.settings = settings;
        this.clock = clock;
        this.reports = reports;
        this.warnings = message -> warnings.accept(Text.printable(settings.port()) + ": " + message);
        QuietLog rejections = new QuietLog(this.warnings);
        this.tally = new Tally(this::pass) {
            @Override
            public void frame() {
                super.frame();
                clock.nextFrame();
            }

            @Override
            public void rejected(String reason) {
                super.rejected(reason);
                rejections.report(() -> "rejected " + reason);
            }
        };
    }

    /**
     * Reads to the end, or throws an {@link InputException} if nothing there is of the protocol.
     *
     * @param caughtUp runs before each wait for more bytes
     */
    public void decode(InputStream bytes, Runnable caughtUp) throws IOException {
        Decoder decoder = Protocols.named(settings.protocol()).decoder(settings, tally);
        ByteArrayOutputStream opening = new ByteArrayOutputStream();
        byte[] buffer = new byte[CHUNK];
        for (int length; (length = bytes.read(buffer)) >= 0; caughtUp.run()) {
            opening.write(buffer, 0, Math.min(length, CHUNK - opening.size()));
            decoder.accept(buffer, 0, length);
        }
        decoder.end();
        if (tally.get(Count.FRAMES) == 0 && tally.get(Count.REJECTED) + tally.get(Count.IGNORED) > 0) {
            throw new InputException(Text.printable(settings.port()) + ": it holds no " + settings.protocol()
                    + " frames; " + guess(opening.toByteArray()));
        }
        if (!tally.advice().isEmpty()) {
            warnings.accept(tally.advice());
        }
    }

    /** The counts that matter, such as "reports 300, rejected 0". */
    public String summary() {
        return Stream.of(Count.FRAMES, Count.REPORTS, Count.REJECTED, Count.HEARTBEATS, Count.LOST, Count.REPEATED)
                .filter(count -> tally.get(count) > 0 || count == Count.REPORTS || count == Count.REJECTED)
                .map(count -> count.word() + " " + tally.get(count))
                .collect(joining(", "));
    }

    private void pass(Heard heard) {
        boolean anchorUnnamed = heard.anchor().equals(settings.port());
        if (!unnamedNoted && (anchorUnnamed || heard.tag().equals(settings.port()))) {
            unnamedNoted = true;
            String end = anchorUnnamed ? "anchor" : "tag";
            warnings.accept("the frames name no " + end + ", so it is named after the input; set --" + end);
        }
        Report report = heard.arrivedAt(clock.arrivalOf(heard));
        reports.accept(report.at(Math.rint(report.time() * 1e6) / 1e6));
    }

    private String guess(byte[] opening) {
        Detector detector = new Detector(settings);
        detector.accept(opening);
        detector.end();
        return detector.best()
                .map(fit -> "try --protocol " + fit.protocol().name())
                .orElse("no other protocol fits either; if it came from a serial port, check the baud");
    }
}
