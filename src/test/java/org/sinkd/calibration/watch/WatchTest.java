package org.sinkd.calibration.watch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinkd.calibration.Hall;
import org.sinkd.core.Event;
import org.sinkd.core.Kind;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.simulation.Conditions;
import org.sinkd.simulation.HiddenErrors;
import org.sinkd.simulation.Route;
import org.sinkd.simulation.SimulatedTag;
import org.sinkd.simulation.Simulator;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;
import org.sinkd.tracking.Engine;

class WatchTest implements Watch.Listener {
    private static final Site SITE = SiteReader.parse(Hall.TOML + """
            tag = [
              {id = "r0", position = [4, 3]},
              {id = "r1", position = [16, 4]},
              {id = "r2", position = [13, 9]},
              {id = "r3", position = [5, 8]},
            ]
            """);
    private static final MeasurementModel WORLD = HiddenErrors.of(SITE, 3);
    private static final MeasurementModel MOVED = HiddenErrors.of(Hall.moved(1, new Point(15, 1)), 3);
    private static final MeasurementModel TURNED = HiddenErrors.of(Hall.turned(1, 30), 3);

    private final List<Event> events = new ArrayList<>();
    private final List<String> adjustments = new ArrayList<>();
    private final List<String> remembered = new ArrayList<>();
    private Watch watch = new Watch(WORLD, this);
    private final Engine engine = new Engine(WORLD, fix -> watch.accept(fix));
    private int now;

    @Override
    public void event(Event event) {
        events.add(event);
    }

    @Override
    public void adjusted(MeasurementModel model, String why) {
        adjustments.add(why);
    }

    @Override
    public void remember(String json) {
        remembered.add(json);
    }

    @Test
    void aSteadySiteIsLeftAloneAndStoredOnce() {
        references(WORLD, 180, report -> report);
        assertEquals(List.of(), events);
        assertEquals(List.of(), adjustments);
        assertEquals(1, remembered.size());
    }

    @Test
    void slowDriftIsFollowedAndSurvivesARestart() {
        references(WORLD, 12, report -> report);
        references(
                WORLD,
                130,
                report -> weaker(report, report.anchor().equals("a2") ? Math.min(5, (now - 720) / 500.0) : 0));
        assertEquals(-5, drift(2), 1.2);
        assertEquals(0, drift(3));
        assertEquals(List.of(), events);

        double followed = drift(2);
        watch = new Watch(WORLD, this);
        watch.restore(remembered.get(remembered.size() - 1));
        assertEquals(followed, drift(2), 0.001);
    }

    @Test
    void anchorsThatHearEachOtherAreReferences() {
        for (; now < 1800; now++) {
            for (int pair = 0; pair < 36; pair++) {
                String anchor = "a" + pair / 6;
                double rssi = -70 + pair % 7 + now % 3 - (anchor.equals("a2") && now > 900 ? 4 : 0);
                watch.accept(Report.ofRssi(now, anchor, "a" + pair % 6, rssi));
            }
            watch.advanceTo(now);
        }
        assertEquals(-4, drift(2), 0.3);
    }

    @Test
    void aChangeOnOnePathOrInOneTransmitterIsNotDrift() {
        references(WORLD, 12, report -> report);
        references(
                WORLD,
                20,
                report -> weaker(
                        report, report.anchor().equals("a2") && report.tag().equals("r1") ? 15 : 0));
        references(WORLD, 20, report -> weaker(report, report.tag().equals("r0") ? 0 : 9));
        assertEquals(List.of(), adjustments);
        assertEquals(List.of(), events);
    }

    @Test
    void referencesShowATurnWhichIsCorrectedAndForgottenOnceTheSiteIs() {
        references(WORLD, 12, report -> report);
        references(TURNED, 8, report -> report);
        assertEvents(Event.Type.ANCHOR_TURNED);
        assertTrue(events.get(0).detail().matches(".*by (29|30|31) degrees counter-clockwise.*"), events.toString());
        assertEquals(
                TURNED.link(1, Kind.AZIMUTH).expected(9, 6, 1),
                watch.model().link(1, Kind.AZIMUTH).expected(9, 6, 1),
                1);

        watch.reconfigure(WORLD);
        assertEquals(Map.of("a1", Event.Type.ANCHOR_TURNED), watch.faults());
        watch.reconfigure(HiddenErrors.of(Hall.with(SITE, TURNED.site().anchors()), 3));
        references(TURNED, 30, report -> report);
        assertEvents(Event.Type.ANCHOR_TURNED, Event.Type.ANCHOR_FOUND);
        assertEquals(
                TURNED.link(1, Kind.AZIMUTH).expected(9, 6, 1),
                watch.model().link(1, Kind.AZIMUTH).expected(9, 6, 1));
    }

    @Test
    void referencesShowAMoveEvenAcrossARestart() {
        references(WORLD, 12, report -> report);
        watch = new Watch(WORLD, this);
        watch.restore(remembered.get(0));
        references(MOVED, 8, report -> report);
        assertEvents(Event.Type.ANCHOR_MOVED);
        assertEquals(List.of(), adjustments);
    }

    @Test
    void referencesShowDeafnessAndRecovery() {
        references(WORLD, 12, report -> report);
        references(WORLD, 8, report -> weaker(report, report.anchor().equals("a1") ? 20 : 0));
        references(WORLD, 8, report -> report);
        references(WORLD, 8, WatchTest::unheardByA1);
        assertEvents(Event.Type.ANCHOR_DEAF, Event.Type.ANCHOR_FOUND, Event.Type.ANCHOR_DEAF);
    }

    @Test
    void damagedMemoryIsIgnored() {
        for (String text :
                List.of("", "{", "[]", "{\"version\":2}", "{\"version\":1,\"baselines\":[{}],\"drift\":7}")) {
            watch.restore(text);
            assertEquals(0, drift(0));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"RSSI", "AZIMUTH", "RANGE"})
    void trafficOnASoundSiteRaisesNothing(Kind kind) {
        traffic(WORLD, kind, 30, report -> report);
        assertEquals(List.of(), events);
    }

    @Test
    void trafficAloneShowsATurn() {
        traffic(TURNED, Kind.AZIMUTH, 7, report -> report);
        assertEvents(Event.Type.ANCHOR_TURNED);
    }

    @Test
    void trafficAloneShowsAMove() {
        traffic(MOVED, Kind.RANGE, 7, report -> report);
        assertEvents(Event.Type.ANCHOR_MOVED);
    }

    @Test
    void trafficAloneShowsDeafness() {
        traffic(WORLD, Kind.RSSI, 2, report -> report);
        traffic(WORLD, Kind.RSSI, 9, WatchTest::unheardByA1);
        assertEvents(Event.Type.ANCHOR_DEAF);
    }

    /** Plays the reference tags for some minutes. */
    private void references(MeasurementModel world, int minutes, UnaryOperator<Report> fault) {
        Simulator radio = new Simulator(
                world, Conditions.measuring(Kind.RSSI, Kind.AZIMUTH, Kind.RANGE).withOutliers(0.02), 1);
        Map<Point, SimulatedTag> tags = new LinkedHashMap<>();
        SITE.tags().listed().forEach((id, tag) -> tags.put(tag.position().orElseThrow(), radio.tag(id)));
        for (int end = now + 60 * minutes; now < end; now += 2) {
            tags.forEach((place, tag) -> tag.transmit(now, place, report -> watch.accept(fault.apply(report))));
            watch.advanceTo(now);
        }
    }

    /** Plays an ordinary tag through the engine for some minutes. */
    private void traffic(MeasurementModel world, Kind kind, int minutes, UnaryOperator<Report> fault) {
        SimulatedTag tag =
                new Simulator(world, Conditions.measuring(kind).withLoss(0.1).withOutliers(0.02), 1).tag("t");
        Route route = Route.wandering(SITE.area(), 1, 1);
        for (int end = now + 60 * minutes; now < end; now++) {
            tag.transmit(now, route.at(now), report -> {
                engine.accept(fault.apply(report));
                watch.accept(fault.apply(report));
            });
            watch.advanceTo(now);
        }
    }

    private static Report weaker(Report report, double decibels) {
        return new Report(
                report.time(),
                report.anchor(),
                report.tag(),
                report.rssi() - decibels,
                report.azimuth(),
                report.elevation(),
                report.range());
    }

    private static Report unheardByA1(Report report) {
        return report.anchor().equals("a1") ? Report.ofRssi(report.time(), "elsewhere", report.tag(), -60) : report;
    }

    private double drift(int anchor) {
        return watch.model().link(anchor, Kind.RSSI).expected(9, 6, 1)
                - WORLD.link(anchor, Kind.RSSI).expected(9, 6, 1);
    }

    private void assertEvents(Event.Type... types) {
        assertEquals(List.of(types), events.stream().map(Event::type).toList(), events.toString());
        events.forEach(event -> assertEquals("a1", event.subject()));
    }
}
