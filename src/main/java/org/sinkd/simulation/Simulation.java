package org.sinkd.simulation;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sinkd.core.Report;
import org.sinkd.recording.ReportWriter;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.recording.TruthWriter;
import org.sinkd.site.Site;

/**
 * Tags on their routes from time 0, each sending a packet at every step. On a site with {@code [emitters]} they are
 * unlabelled. Reports are made as they are asked for, and are the same each time.
 *
 * @param simulator makes a fresh one for each playing
 * @param interval seconds between steps
 */
public record Simulation(Supplier<Simulator> simulator, List<Mover> movers, int steps, double interval) {
    /** A tag and its route. */
    public record Mover(String id, Route route) {}

    /** Gives every report in order of time. */
    public void forEachReport(Consumer<Report> out) {
        Simulator radio = simulator.get();
        boolean unlabelled = radio.world().site().emitters().isPresent();
        List<SimulatedTag> tags =
                movers.stream().map(mover -> radio.tag(mover.id())).toList();
        for (int step = 0; step < steps; step++) {
            double time = time(step);
            if (unlabelled) {
                radio.emit(
                        time,
                        movers.stream().map(mover -> mover.route().at(time)).toList(),
                        out);
            } else {
                for (int i = 0; i < tags.size(); i++) {
                    tags.get(i).transmit(time, movers.get(i).route().at(time), out);
                }
            }
        }
    }

    public Truth truth() {
        List<Truth.Row> rows = new ArrayList<>();
        forEachTruth(rows::add);
        return new Truth(rows);
    }

    /** Writes a run's two files, and makes its folder if need be. */
    public Run write(Path folder) throws IOException {
        Run run = new Run(Files.createDirectories(folder));
        try (Writer reportsFile = Files.newBufferedWriter(run.reportsFile());
                Writer truthFile = Files.newBufferedWriter(run.truthFile());
                ReportWriter reports = new ReportWriter(reportsFile);
                TruthWriter truth = new TruthWriter(truthFile)) {
            forEachReport(reports::write);
            forEachTruth(truth::write);
        }
        return run;
    }

    private void forEachTruth(Consumer<Truth.Row> out) {
        Site site = simulator.get().world().site();
        for (int step = 0; step < steps; step++) {
            double time = time(step);
            for (Mover mover : movers) {
                double height = site.tags().describe(mover.id()).height();
                out.accept(new Truth.Row(time, mover.id(), mover.route().at(time), height));
            }
        }
    }

    private double time(int step) {
        return Math.rint(step * interval * 1e6) / 1e6;
    }
}
