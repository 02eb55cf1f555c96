package org.sinkd.calibration.watch;

import static java.util.stream.Collectors.groupingBy;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinkd.calibration.fit.Robust;
import org.sinkd.core.Ids;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.site.Site;

/** The links to transmitters at known places: reference tags, and anchors that other anchors hear. */
final class References {
    private static final int MOST_LINKS = 4096;

    /** Anchors that must hear a transmitter before a change in it can be told from a change in them. */
    private static final int WITNESSES = 3;

    private final Map<String, Point> places = new HashMap<>();
    private final Map<ReferenceLink.Key, ReferenceLink> links = new LinkedHashMap<>();
    private final Set<String> alive = new HashSet<>();
    private Map<Integer, List<ReferenceLink>> byAnchor = Map.of();

    References(Site site) {
        site.anchors().forEach(anchor -> places.put(Ids.canonical(anchor.id()), anchor.position()));
        site.tags().listed().forEach((id, tag) -> tag.position().ifPresent(place -> places.put(id, place)));
    }

    /** Where the transmitter with this canonical id stands, if it is a reference. */
    Optional<Point> place(String source) {
        return Optional.ofNullable(places.get(source));
    }

    void add(int anchor, String source, Report report) {
        for (Kind kind : Kind.ALL) {
            if (Robust.isReading(report.value(kind))) {
                ReferenceLink.Key key = new ReferenceLink.Key(anchor, source, kind);
                start(key, Double.NaN);
                ReferenceLink link = links.get(key);
                if (link != null) {
                    link.add(report.value(kind));
                }
            }
        }
    }

    /** Begins to follow a link, unless it is followed already or there are too many. */
    void start(ReferenceLink.Key key, double baseline) {
        if (links.size() < MOST_LINKS) {
            links.computeIfAbsent(key, absent -> new ReferenceLink(key, baseline));
        }
    }

    /** Those that have a baseline. */
    List<ReferenceLink> established() {
        return links.values().stream().filter(ReferenceLink::hasBaseline).toList();
    }

    void endRound() {
        links.values().forEach(ReferenceLink::endRound);
        alive.clear();
        links.values().stream()
                .filter(link -> !link.wasSilent())
                .forEach(link -> alive.add(link.key().source()));
        for (Kind kind : Kind.ALL) {
            measured(links.values(), kind).stream()
                    .collect(groupingBy(link -> link.key().source()))
                    .values()
                    .forEach(ofSource -> discountSource(kind, ofSource));
        }
        byAnchor = established().stream().collect(groupingBy(link -> link.key().anchor()));
    }

    /** What all the anchors see change in one transmitter is its own doing: its battery, or a move. */
    private static void discountSource(Kind kind, List<ReferenceLink> ofSource) {
        if (ofSource.size() >= WITNESSES) {
            double[] changes = changes(ofSource);
            double common = kind == Kind.RSSI || kind == Kind.RANGE ? Robust.median(changes) : 0;
            boolean moved = typicalDistance(changes, common) > alarming(kind) / 2;
            ofSource.forEach(link -> link.discount(moved ? Double.NaN : common));
        }
    }

    /** An anchor's links of one kind whose change in the last round is known. */
    List<ReferenceLink> measured(int anchor, Kind kind) {
        return measured(byAnchor.getOrDefault(anchor, List.of()), kind);
    }

    private static List<ReferenceLink> measured(Collection<ReferenceLink> among, Kind kind) {
        return among.stream()
                .filter(link -> link.key().kind() == kind && link.hasChange())
                .toList();
    }

    /** What the last round says of an anchor; nothing if it has no reference that is still transmitting. */
    Optional<Finding> finding(int anchor) {
        List<ReferenceLink> owed = byAnchor.getOrDefault(anchor, List.of()).stream()
                .filter(link -> alive.contains(link.key().source()))
                .toList();
        if (owed.isEmpty()) {
            return Optional.empty();
        }
        if (2 * owed.stream().filter(ReferenceLink::wasSilent).count() > owed.size()) {
            return Optional.of(Finding.deaf("it no longer hears references that other anchors hear"));
        }
        return finding(anchor, Kind.RANGE)
                .or(() -> finding(anchor, Kind.AZIMUTH))
                .or(() -> finding(anchor, Kind.RSSI))
                .or(() -> Optional.of(Finding.WELL));
    }

    private Optional<Finding> finding(int anchor, Kind kind) {
        double[] changes = changes(measured(anchor, kind));
        // One link alone changes whenever something is parked in its way.
        if (changes.length < 2) {
            return Optional.empty();
        }
        double centre = Robust.mean(kind, changes);
        long alarms = Arrays.stream(changes)
                .filter(change -> Math.abs(change) > alarming(kind))
                .count();
        if (2 * alarms <= changes.length) {
            return Optional.empty();
        }
        boolean alike = Arrays.stream(changes)
                        .filter(change -> Math.abs(kind.difference(change, centre)) < Math.abs(centre) / 2)
                        .count()
                > 0.7 * changes.length;
        if (alike && kind == Kind.AZIMUTH) {
            return Optional.of(Finding.turned(centre));
        }
        return Optional.of(
                alike && kind == Kind.RSSI && centre < 0
                        ? Finding.weak(centre)
                        : Finding.moved("its " + kind.label() + " readings of most references have changed"));
    }

    /** A change that is more than drift and passers-by can explain. */
    private static double alarming(Kind kind) {
        return switch (kind) {
            case RSSI -> 8;
            case AZIMUTH, ELEVATION -> 10;
            case RANGE -> 0.75;
        };
    }

    private static double[] changes(List<ReferenceLink> links) {
        return links.stream().mapToDouble(ReferenceLink::change).toArray();
    }

    private static double typicalDistance(double[] values, double centre) {
        return Robust.median(
                Arrays.stream(values).map(value -> Math.abs(value - centre)).toArray());
    }
}
