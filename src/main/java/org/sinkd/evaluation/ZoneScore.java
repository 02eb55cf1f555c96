package org.sinkd.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinkd.evaluation.Errors.Sample;
import org.sinkd.site.Site;
import org.sinkd.zones.ZoneMap;

/**
 * How well zones were decided. A change of zone is true if it is the first to announce a visit that the tag really
 * made, and false otherwise; so a flap to the wrong zone and back is two false changes.
 *
 * @param seconds of tags' time that was scored
 * @param rightSeconds those in which the zone was the true one
 * @param delays the seconds from each true crossing to its announcement
 * @param missed true crossings that were never announced
 */
public record ZoneScore(double seconds, double rightSeconds, long falseChanges, List<Double> delays, long missed) {
    static final ZoneScore NONE = new ZoneScore(0, 0, 0, List.of(), 0);

    /** Seconds before or after a visit within which a change still announces it. */
    private static final double GRACE = 5;

    /** A stretch of time in one zone. */
    private record Visit(String zone, double from, double to) {
        boolean isAnnouncedBy(Sample change) {
            return zone.equals(change.zone()) && change.time() >= from - GRACE && change.time() <= to + GRACE;
        }
    }

    static ZoneScore of(Site site, Errors errors) {
        if (site.zones().isEmpty()) {
            return NONE;
        }
        ZoneMap map = new ZoneMap(site);
        return errors.byTag().values().stream()
                .map(track -> of(track, map, site.tracking().period()))
                .reduce(NONE, ZoneScore::plus);
    }

    public double falseChangesPerHour() {
        return 3600 * falseChanges / seconds;
    }

    public double shareRight() {
        return rightSeconds / seconds;
    }

    /** A percentile of the delays, from 0 to 100. */
    public double delay(double percent) {
        return Errors.percentile(
                delays.stream().mapToDouble(delay -> delay).sorted().toArray(), percent);
    }

    ZoneScore plus(ZoneScore other) {
        return new ZoneScore(
                seconds + other.seconds,
                rightSeconds + other.rightSeconds,
                falseChanges + other.falseChanges,
                Stream.concat(delays.stream(), other.delays.stream()).toList(),
                missed + other.missed);
    }

    private static ZoneScore of(List<Sample> track, ZoneMap map, double period) {
        List<Visit> unannounced = visits(track, map);
        Visit first = unannounced.get(0);
        if (first.isAnnouncedBy(track.get(0))) {
            unannounced.remove(0);
        }
        List<Double> delays = new ArrayList<>();
        long falseChanges = 0;
        for (int i = 1; i < track.size(); i++) {
            Sample sample = track.get(i);
            if (!sample.zone().equals(track.get(i - 1).zone())) {
                Visit visit = unannounced.stream()
                        .filter(each -> each.isAnnouncedBy(sample))
                        .findFirst()
                        .orElse(null);
                if (visit == null) {
                    falseChanges++;
                } else if (unannounced.remove(visit) && !visit.equals(first)) {
                    delays.add(Math.max(0, sample.time() - visit.from()));
                }
            }
        }
        // The tag did not cross into the zone in which it started.
        unannounced.remove(first);
        long right = track.stream()
                .filter(sample -> sample.zone().equals(map.nameAt(sample.truth())))
                .count();
        return new ZoneScore(track.size() * period, right * period, falseChanges, delays, unannounced.size());
    }

    private static List<Visit> visits(List<Sample> track, ZoneMap map) {
        List<Visit> visits = new ArrayList<>();
        for (Sample sample : track) {
            String zone = map.nameAt(sample.truth());
            int last = visits.size() - 1;
            if (last >= 0 && visits.get(last).zone().equals(zone)) {
                visits.set(last, new Visit(zone, visits.get(last).from(), sample.time()));
            } else {
                visits.add(new Visit(zone, sample.time(), sample.time()));
            }
        }
        return visits;
    }
}
