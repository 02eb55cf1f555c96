package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.sinkd.core.Fix;
import org.sinkd.core.Ids;
import org.sinkd.recording.Truth;
import org.sinkd.site.Site;
import org.sinkd.tracking.filter.Assignment;

/** Sets fixes beside a trial's truth, at the times when they are owed. */
final class Scorer {
    private final Schedule schedule;
    private final NavigableMap<Long, List<Truth.Row>> owedToTags = new TreeMap<>();
    private final NavigableMap<Long, List<Truth.Row>> owedToEmitters = new TreeMap<>();
    private final List<String> unheard = new ArrayList<>();

    Scorer(Site site, Trial trial) {
        schedule = new Schedule(site.tracking().period(), trial.reports());
        for (String tag : trial.truth().tags()) {
            boolean emitter = site.emitters().isPresent() && !schedule.names(tag);
            NavigableMap<Long, List<Truth.Row>> owed = emitter ? owedToEmitters : owedToTags;
            boolean heard = false;
            for (long period : schedule.owed(emitter ? "" : tag)) {
                Optional<Truth.Row> row = trial.truth().at(tag, schedule.end(period));
                if (row.isPresent()) {
                    owed.computeIfAbsent(period, key -> new ArrayList<>()).add(row.get());
                    heard = true;
                }
            }
            if (!heard) {
                unheard.add(tag);
            }
        }
    }

    /** The true paths that are owed no fix, as nothing hears them in their time. */
    List<String> unheard() {
        return unheard;
    }

    Errors errors(List<Fix> fixes) {
        Map<Long, Map<String, Fix>> given = new HashMap<>();
        for (Fix fix : fixes) {
            given.computeIfAbsent(schedule.period(fix.time()), key -> new TreeMap<>())
                    .put(Ids.canonical(fix.tag()), fix);
        }
        List<Errors.Sample> samples = new ArrayList<>();
        owedToTags.forEach((period, rows) -> pairById(rows, given.getOrDefault(period, Map.of()), samples));
        owedToEmitters.forEach((period, rows) -> pairByPlace(rows, given.getOrDefault(period, Map.of()), samples));
        return new Errors(samples, count(owedToTags) + count(owedToEmitters));
    }

    private static void pairById(List<Truth.Row> rows, Map<String, Fix> fixes, List<Errors.Sample> samples) {
        for (Truth.Row row : rows) {
            Fix fix = fixes.get(Ids.canonical(row.tag()));
            if (fix != null) {
                samples.add(sample(row, fix));
            }
        }
    }

    private void pairByPlace(List<Truth.Row> rows, Map<String, Fix> fixes, List<Errors.Sample> samples) {
        List<Fix> unlabelled = fixes.values().stream()
                .filter(fix -> !schedule.names(fix.tag()))
                .toList();
        int[] paired =
                Assignment.of(rows, unlabelled, (row, fix) -> row.position().distanceTo(fix.position()));
        for (int i = 0; i < paired.length; i++) {
            if (paired[i] != Assignment.UNPAIRED) {
                samples.add(sample(rows.get(i), unlabelled.get(paired[i])));
            }
        }
    }

    private static Errors.Sample sample(Truth.Row row, Fix fix) {
        return new Errors.Sample(
                row.time(),
                row.tag(),
                row.position(),
                fix.position(),
                fix.radius(),
                Objects.requireNonNullElse(fix.zone(), ""));
    }

    private static long count(Map<Long, List<Truth.Row>> owed) {
        return owed.values().stream().mapToLong(List::size).sum();
    }
}
