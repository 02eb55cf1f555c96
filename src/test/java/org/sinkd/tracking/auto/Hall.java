package org.sinkd.tracking.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.evaluation.Errors;
import org.sinkd.evaluation.Score;
import org.sinkd.evaluation.Trial;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.Simulation;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

/** A simulated hall of 20 by 12 m with six anchors, in which several tags take one route. */
record Hall(Site site, Conditions conditions, Route route, int seconds, UnaryOperator<Report> fault) {
    static final Route LOOP =
            Route.around(1, List.of(new Point(3, 3), new Point(17, 3), new Point(17, 9), new Point(3, 9)));

    private static final double INTERVAL = 0.5;
    private static final int TAGS = 6;

    static Hall of(String settings, Conditions conditions) {
        return new Hall(site(settings, Point.ZERO), conditions, LOOP, 80, report -> report);
    }

    static Site site(String settings, Point corner) {
        StringBuilder toml = new StringBuilder(settings + "\n[tags]\nheight = 1\n");
        toml.append("[area]\nmin = [%s, %s]\nmax = [%s, %s]\n"
                .formatted(corner.x(), corner.y(), corner.x() + 20, corner.y() + 12));
        for (int i = 0; i < 6; i++) {
            toml.append("[[anchor]]\nid = 'a%s'\nposition = [%s, %s, 3]\nyaw = %s\n"
                    .formatted(i, corner.x() + 10 * (i % 3), corner.y() + (i < 3 ? 0 : 12), 60 * i));
        }
        return SiteReader.parse(toml.toString());
    }

    Hall along(Route other) {
        return new Hall(site, conditions, other, seconds, fault);
    }

    /** A fault changes a report on its way, or drops it by giving null. */
    Hall with(UnaryOperator<Report> other) {
        return new Hall(site, conditions, route, seconds, other);
    }

    Errors track() {
        return track(site);
    }

    /** By a tracker that believes this of the site. */
    Errors track(Site believed) {
        Simulation simulation = new Simulation(
                () -> new Simulator(new MeasurementModel(site), conditions, 1),
                IntStream.range(0, TAGS)
                        .mapToObj(tag -> new Simulation.Mover("t" + tag, route))
                        .toList(),
                (int) (seconds / INTERVAL),
                INTERVAL);
        List<Report> reports = new ArrayList<>();
        simulation.forEachReport(reports::add);
        reports.replaceAll(fault);
        reports.removeIf(report -> report == null);
        Trial trial = new Trial("hall", reports::forEach, simulation.truth());
        return Score.of(new MeasurementModel(believed), trial, warning -> {
                    throw new AssertionError(warning);
                })
                .errors();
    }

    static Errors between(Errors errors, double from, double to) {
        List<Errors.Sample> kept = errors.samples().stream()
                .filter(sample -> sample.time() >= from && sample.time() <= to)
                .toList();
        return new Errors(kept, kept.size());
    }
}
