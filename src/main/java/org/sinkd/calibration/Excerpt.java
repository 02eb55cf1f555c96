package org.sinkd.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sinkd.calibration.fit.Observations.Stay;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.evaluation.Errors.Sample;
import org.sinkd.recording.Truth;
import org.sinkd.site.Site;
import org.sinkd.tracking.Engine;
import org.sinkd.tracking.Method;

/** The reports of one tag while it was at one place, by which a calibration is tested. */
final class Excerpt {
    private static final double MOST_SECONDS = 30;
    private static final int MOST_REPORTS = 1000;

    private final Stay first;
    private final List<Report> reports = new ArrayList<>();
    private double to;

    /** At the last report. */
    private Truth.@Nullable Row truth;

    private Excerpt(Stay first) {
        this.first = first;
        this.to = first.to();
    }

    /** For each place, its longest stays, up to so many. They have no reports until they are {@link #load}ed. */
    static List<Excerpt> longest(List<Stay> stays, int perPlace) {
        Map<Integer, List<Excerpt>> byPlace = new TreeMap<>();
        Map<Integer, Excerpt> latestOfPass = new HashMap<>();
        for (Stay stay : stays) {
            Excerpt last = latestOfPass.get(stay.visit().pass());
            if (last != null && last.place() == stay.visit().place()) {
                last.to = stay.to();
            } else {
                Excerpt next = new Excerpt(stay);
                latestOfPass.put(stay.visit().pass(), next);
                byPlace.computeIfAbsent(next.place(), place -> new ArrayList<>())
                        .add(next);
            }
        }
        return byPlace.values().stream()
                .flatMap(all -> all.stream()
                        .sorted(Comparator.comparingDouble(each -> each.first.from() - each.to))
                        .limit(perPlace))
                .toList();
    }

    /** Reads the runs again for these excerpts' reports. */
    static void load(List<Excerpt> excerpts, Intake intake) {
        for (int run = 0; run < intake.runs().size(); run++) {
            Map<String, NavigableMap<Double, Excerpt>> byTag = new HashMap<>();
            for (Excerpt excerpt : excerpts) {
                if (excerpt.first.run() == run) {
                    byTag.computeIfAbsent(excerpt.first.tag(), tag -> new TreeMap<>())
                            .put(excerpt.first.from(), excerpt);
                }
            }
            intake.runs().get(run).forEachReport(report -> offer(report, byTag), alreadySaid -> {});
        }
        for (Excerpt excerpt : excerpts) {
            if (!excerpt.reports.isEmpty()) {
                excerpt.truth = intake.truth(excerpt.first.run())
                        .at(excerpt.first.tag(), excerpt.end())
                        .orElse(null);
            }
        }
    }

    private static void offer(Report report, Map<String, NavigableMap<Double, Excerpt>> byTag) {
        NavigableMap<Double, Excerpt> ofTag = byTag.get(Ids.canonical(report.tag()));
        Map.Entry<Double, Excerpt> begun = ofTag == null ? null : ofTag.floorEntry(report.time());
        if (begun != null) {
            Excerpt excerpt = begun.getValue();
            if (report.time() <= Math.min(excerpt.to, excerpt.first.from() + MOST_SECONDS)
                    && excerpt.reports.size() < MOST_REPORTS) {
                excerpt.reports.add(report);
            }
        }
    }

    int place() {
        return first.visit().place();
    }

    /** Where a tracker that starts afresh, and hears only these reports, puts the tag at the last of them. */
    Optional<Sample> locate(Site site, Method method) {
        if (truth == null) {
            return Optional.empty();
        }
        Point actual = truth.position();
        List<Fix> fixes = new ArrayList<>();
        Engine engine = new Engine(site, method, fixes::add);
        // The last report comes at time 0, which ends a period.
        reports.forEach(report -> engine.accept(report.at(report.time() - end())));
        engine.finish();
        return fixes.stream()
                .filter(fix -> fix.time() == 0)
                .findFirst()
                .map(fix -> new Sample(end(), fix.tag(), actual, fix.position(), fix.radius()));
    }

    private double end() {
        return reports.get(reports.size() - 1).time();
    }
}
