package org.sinkd.calibration.survey;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinkd.core.Report;
import org.sinkd.io.AtomicFile;
import org.sinkd.io.InputException;
import org.sinkd.recording.ReportWriter;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.recording.TruthWriter;
import org.sinkd.site.Site;

/**
 * A survey on disk: an ordinary run, with {@code survey.json} beside it. That file is written last and says what
 * counts, so a crash between files leaves at most some reports that the next save drops.
 *
 * @param number surveys are numbered, not dated, because a sink may have no clock
 */
record SurveyFolder(Path root, int number) {
    /** The survey with the highest number. */
    static Optional<SurveyFolder> latest(Path root) throws IOException {
        if (!Files.isDirectory(root)) {
            return Optional.empty();
        }
        try (Stream<Path> entries = Files.list(root)) {
            return entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> name.matches("\\d{3,9}"))
                    .map(Integer::valueOf)
                    .max(Integer::compare)
                    .map(number -> new SurveyFolder(root, number));
        }
    }

    static SurveyFolder next(Path root) throws IOException {
        return new SurveyFolder(root, latest(root).map(SurveyFolder::number).orElse(0) + 1);
    }

    /** The seconds to leave between legs, so that a replay drops the tag and finds it anew rather than see it jump. */
    static double pause(Site site) {
        return Math.ceil(site.tracking().timeout() + 2 * site.tracking().period()) + 1;
    }

    Path path() {
        return root.resolve(String.format(Locale.ROOT, "%03d", number));
    }

    Path fitted() {
        return path().resolve("calibration.json");
    }

    /** The calibration that this survey's is compared with, and replaces. */
    Path former() {
        return path().resolve("former.json");
    }

    Survey load() throws IOException {
        try {
            return SurveyJson.read(Files.readString(index()));
        } catch (JsonParseException damaged) {
            throw new InputException(
                    index() + ": damaged, or from a newer sinkd; 'sinkd calibrate' can still use its folder", damaged);
        }
    }

    void save(Survey survey) throws IOException {
        Files.createDirectories(path());
        AtomicFile.write(index(), SurveyJson.write(survey));
    }

    /** Saves a change to the legs, with the reports that it adds. */
    void save(Survey before, Survey after, List<Report> added, Site site) throws IOException {
        Run run = new Run(path());
        try {
            writeReports(run, before, after, added);
            writeTruth(run, after, site);
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getMessage(), failure);
        }
        save(after);
    }

    private static void writeReports(Run run, Survey before, Survey after, List<Report> added) throws IOException {
        AtomicFile.write(run.reportsFile(), out -> {
            try (ReportWriter reports = new ReportWriter(new OutputStreamWriter(out, UTF_8))) {
                if (!before.legs().isEmpty()) {
                    run.forEachReport(
                            report -> {
                                if (before.covers(report.time()) && after.covers(report.time())) {
                                    reports.write(report);
                                }
                            },
                            warning -> {});
                }
                added.forEach(reports::write);
            }
        });
    }

    private static void writeTruth(Run run, Survey survey, Site site) throws IOException {
        double height = site.tags().describe(survey.tag()).height();
        List<Leg> legs = survey.legs();
        AtomicFile.write(run.truthFile(), out -> {
            try (TruthWriter truth = new TruthWriter(new OutputStreamWriter(out, UTF_8))) {
                for (int i = 0; i < legs.size(); i++) {
                    List<Leg.Mark> marks = legs.get(i).marks();
                    marks.forEach(mark -> truth.write(new Truth.Row(mark.time(), survey.tag(), mark.place(), height)));
                    if (i + 1 < legs.size()) {
                        // A replay coasts on into the pause; those fixes belong to the leg just ended.
                        double leaves = legs.get(i + 1).start() - 1;
                        truth.write(new Truth.Row(
                                leaves,
                                survey.tag(),
                                marks.get(marks.size() - 1).place(),
                                height));
                    }
                }
            }
        });
    }

    private Path index() {
        return path().resolve("survey.json");
    }
}
