package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sinkd.calibration.Warning.Code;
import org.sinkd.calibration.fit.Collector;
import org.sinkd.calibration.fit.Observations;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.recording.Run;
import org.sinkd.recording.Truth;
import org.sinkd.site.Site;

/** Reads runs into observations, and accounts for the reports that it cannot use. */
final class Intake {
    private static final int MOST_NAMED = 5;

    /** Metres outside the area that a careless measurement explains. */
    private static final double SLACK = 1;

    /** The share of a surveyed tag's reports that may lack truth without remark. */
    private static final double USUAL_UNTIMED = 0.5;

    private final Site site;
    private final List<Run> runs;
    private final List<Truth> truths;
    private final Collector collector;
    private final List<Warning> warnings = new ArrayList<>();
    private final Set<String> strangers = new TreeSet<>();
    private long used;
    private long untimed;
    private long outside;
    private long positive;

    /** @param notes hears of damaged rows */
    Intake(Site site, List<Run> runs, Consumer<String> notes) {
        this.site = site;
        this.runs = runs;
        this.truths = runs.stream().map(run -> run.truth(notes)).toList();
        this.collector = new Collector(
                site, truths.stream().mapToDouble(Intake::travelled).sum());
        for (int i = 0; i < runs.size(); i++) {
            read(runs.get(i), truths.get(i), notes);
        }
        if (!strangers.isEmpty()) {
            warnings.add(Warning.of(
                    Code.UNKNOWN_ANCHOR,
                    "reports from anchors that the site does not list were ignored: "
                            + strangers.stream().map(Text::quoted).collect(Collectors.joining(", "))
                            + "; add an [[anchor]] block for each that is yours"));
        }
        if (2 * positive > used) {
            warnings.add(
                    Warning.of(
                            Code.POSITIVE_RSSI,
                            "most RSSI readings are positive; if the minus sign was lost, restore it, or nearer will seem farther"));
        }
        if (outside > 0) {
            warnings.add(Warning.of(
                    Code.OUTSIDE_AREA,
                    outside + " reports were made outside the site's [area], where no tag is tracked;"
                            + " check that the truth is in metres, on the site's axes"));
        }
    }

    /** @throws InputException if there are none */
    Observations observations() {
        Observations observations = collector.observations();
        if (observations.series().isEmpty()) {
            throw new InputException("nothing to fit: no report with a usable reading is from an anchor of "
                    + site.file() + " at a time that its tag's truth covers"
                    + warnings.stream().map(warning -> "\n" + warning.message()).collect(Collectors.joining()));
        }
        return observations;
    }

    List<Run> runs() {
        return runs;
    }

    Truth truth(int run) {
        return truths.get(run);
    }

    long used() {
        return used;
    }

    List<Warning> warnings() {
        return warnings;
    }

    private void read(Run run, Truth truth, Consumer<String> notes) {
        long usedBefore = used;
        untimed = 0;
        run.forEachReport(report -> take(report, truth), notes);
        collector.endRun();
        long timed = used - usedBefore;
        if (untimed > USUAL_UNTIMED * (untimed + timed)) {
            warnings.add(Warning.of(
                    Code.NO_TRUTH,
                    run.folder() + ": " + untimed + " of " + (untimed + timed)
                            + " reports fall outside the times of truth.csv; check that both files use one clock,"
                            + " and that a standing point has a row for its start and one for its end"));
        } else if (timed == 0 && strangers.isEmpty()) {
            warnings.add(Warning.of(
                    Code.NO_TRUTH, run.folder() + ": no report is of a tag that truth.csv names; check the tag ids"));
        }
    }

    private void take(Report report, Truth truth) {
        int anchor = site.anchors().numberOf(report.anchor());
        if (anchor < 0) {
            if (strangers.size() < MOST_NAMED) {
                strangers.add(report.anchor());
            }
            return;
        }
        Optional<Truth.Row> found = truth.at(report.tag(), report.time());
        if (found.isEmpty()) {
            untimed += truth.rows(report.tag()).isEmpty() ? 0 : 1;
            return;
        }
        Truth.Row row = found.get();
        used++;
        positive += report.rssi() > 0 ? 1 : 0;
        outside += site.area().clamp(row.position()).distanceTo(row.position()) > SLACK ? 1 : 0;
        collector.add(report, anchor, row.position(), row.z());
    }

    /** Metres in all, without the jitter of a truth that is sampled often. */
    private static double travelled(Truth truth) {
        double metres = 0;
        for (String tag : truth.tags()) {
            Truth.Row last = truth.rows(tag).get(0);
            for (Truth.Row row : truth.rows(tag)) {
                double step = row.position().distanceTo(last.position());
                if (step > Collector.FINEST_PATCH) {
                    metres += step;
                    last = row;
                }
            }
        }
        return metres;
    }
}
