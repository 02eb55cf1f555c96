package org.sinkd.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.SortedSet;
import org.sinkd.core.Ids;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.recording.Truth;

/**
 * The Cramér-Rao bounds along true paths, for the reports that really came.
 *
 * @param snapshot from each period's reports alone
 * @param posterior from all reports so far, for a tag that moves as the site's {@code process_noise} says
 */
public record Bounds(Bound snapshot, Bound posterior) {
    /** Accumulates both bounds for one tag, or for all the unlabelled emitters. */
    interface Follower {
        void hear(Report report, int anchor);

        /** Ends a period, and adds what it knows of that time to the lists. */
        void close(double time, List<Bound.Step> snapshot, List<Bound.Step> posterior);
    }

    public static Bounds of(MeasurementModel model, Trial trial) {
        Schedule schedule = new Schedule(model.site().tracking().period(), trial.reports());
        Map<String, Queue<Report>> reports = new HashMap<>();
        trial.reports()
                .forEach(report -> reports.computeIfAbsent(Ids.canonical(report.tag()), tag -> new ArrayDeque<>())
                        .add(report));
        Truth truth = trial.truth();
        Bounds bounds = new Bounds(new Bound(new ArrayList<>()), new Bound(new ArrayList<>()));
        List<String> emitters =
                truth.tags().stream().filter(tag -> !schedule.names(tag)).toList();
        reports.forEach((tag, own) -> {
            if (!tag.isEmpty()) {
                bounds.follow(new TagBound(model, truth, tag), own, model, schedule, schedule.owed(tag));
            } else if (model.site().emitters().isPresent() && !emitters.isEmpty()) {
                bounds.follow(new EmitterBound(model, truth, emitters), own, model, schedule, schedule.owed(tag));
            }
        });
        return bounds;
    }

    public static Bounds pooled(List<Bounds> parts) {
        return new Bounds(
                new Bound(parts.stream()
                        .flatMap(part -> part.snapshot.steps().stream())
                        .toList()),
                new Bound(parts.stream()
                        .flatMap(part -> part.posterior.steps().stream())
                        .toList()));
    }

    private void follow(
            Follower follower, Queue<Report> reports, MeasurementModel model, Schedule schedule, SortedSet<Long> owed) {
        for (long period : owed) {
            while (!reports.isEmpty() && schedule.period(reports.element().time()) <= period) {
                Report report = reports.remove();
                int anchor = model.site().anchors().numberOf(report.anchor());
                if (anchor >= 0) {
                    follower.hear(report, anchor);
                }
            }
            follower.close(schedule.end(period), snapshot.steps(), posterior.steps());
        }
    }
}
