package org.sinkd.tracking.topology;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Point;
import org.sinkd.measurement.PathLoss;
import org.sinkd.site.Area;
import org.sinkd.tracking.filter.Constraint;
import org.sinkd.tracking.filter.Located;
import org.sinkd.tracking.filter.Locator;
import org.sinkd.tracking.filter.Observation;
import org.sinkd.tracking.filter.PositionFit;

/** The weighted least squares of Tomic et al., (18). A coarse fix tells on which side of each baseline the tag is. */
record WeightedSightings(Area area) implements Locator {
    @Override
    public Located locate(List<Observation> observations) {
        PositionFit likelihood = new PositionFit(observations);
        Point coarse = likelihood.solve(area).position();
        List<Sighting> sightings = Triangles.sightings(observations, observations, coarse);
        List<Constraint> rows = new ArrayList<>();
        for (Sighting sighting : sightings) {
            if (sighting.triangulated()) {
                double weight = nearness(sighting.spoke(), sightings);
                double scale = scale(sighting.spoke());
                rows.addAll(sighting.constraints(1 / (weight * scale * scale), 1 / weight));
            }
        }
        return likelihood.located(rows.isEmpty() ? coarse : PositionFit.ofConstraints(rows, coarse, area), area);
    }

    /** One less the link's share of the summed distances of its kind. */
    private static double nearness(Spoke spoke, List<Sighting> all) {
        double total = all.stream()
                .map(Sighting::spoke)
                .filter(other ->
                        other.observation().kind() == spoke.observation().kind())
                .mapToDouble(Spoke::length)
                .sum();
        return 1 - spoke.length() / total;
    }

    /** The factor lambda by which (16a) multiplies an RSSI's distance. */
    private static double scale(Spoke spoke) {
        return spoke.observation().link().channel().response() instanceof PathLoss loss
                ? Math.pow(10, spoke.observation().value() / (10 * loss.exponent()))
                : 1;
    }
}
