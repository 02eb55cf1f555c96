package org.sinkd.tracking.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.measurement.PathLoss;
import org.sinkd.tracking.filter.Observation;

/**
 * Angles from the anchors' geometry: Tomic et al., section 3. The paper leaves open which anchors pair up, and takes
 * the side of their baseline on which the tag lies as known. Here each anchor pairs with the next one round the
 * perimeter, and a guess at the position picks the side, so that any layout works.
 */
final class Triangles {
    private Triangles() {}

    /** A sighting for each of the wanted observations, whose partners come from the available ones of its kind. */
    static List<Sighting> sightings(List<Observation> wanted, List<Observation> available, Point guess) {
        List<Sighting> sightings = new ArrayList<>();
        for (Kind kind : List.of(Kind.RSSI, Kind.RANGE)) {
            List<Spoke> ring = aroundCentre(available.stream()
                    .filter(observation -> observation.kind() == kind)
                    .map(observation -> Spoke.of(observation, guess))
                    .toList());
            for (int i = 0; i < ring.size(); i++) {
                if (wanted.contains(ring.get(i).observation())) {
                    sightings.add(sighting(ring, i, guess));
                }
            }
        }
        return sightings;
    }

    /** The direction of the tag from the first anchor, in radians from +x: (11) and (12). */
    static double bearing(Spoke from, Spoke partner, Point guess) {
        double baseline = from.origin().distanceTo(partner.origin());
        double cosine = (baseline * baseline + from.length() * from.length() - partner.length() * partner.length())
                / (2 * baseline * from.length());
        double opening = Math.acos(Math.max(-1, Math.min(1, cosine)));
        double towardsPartner = from.bearingOf(partner.origin());
        return towardsPartner + Math.copySign(opening, Math.sin(from.bearingOf(guess) - towardsPartner));
    }

    private static Sighting sighting(List<Spoke> ring, int index, Point guess) {
        Spoke spoke = ring.get(index);
        for (int ahead = 1; ahead < ring.size(); ahead++) {
            Spoke partner = ring.get((index + ahead) % ring.size());
            // Anchors on one mast make no triangle.
            if (partner.origin().distanceTo(spoke.origin()) > PathLoss.NEAREST) {
                return new Sighting(spoke, bearing(spoke, partner, guess), true);
            }
        }
        return new Sighting(spoke, spoke.bearingOf(guess), false);
    }

    private static List<Spoke> aroundCentre(List<Spoke> spokes) {
        Point centre = spokes.stream()
                .map(Spoke::origin)
                .reduce(Point.ZERO, Point::plus)
                .times(1.0 / Math.max(1, spokes.size()));
        return spokes.stream()
                .sorted(Comparator.comparingDouble(spoke -> spoke.bearingOf(centre)))
                .toList();
    }
}
