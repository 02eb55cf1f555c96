package org.sinkd.tracking.emitters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Point;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.site.Area;
import org.sinkd.site.MethodSettings;
import org.sinkd.tracking.Estimate;
import org.sinkd.tracking.Field;
import org.sinkd.tracking.Reading;
import org.sinkd.tracking.emitters.PowerField.Triggered;
import org.sinkd.tracking.filter.Lattice;

class SearchMethodTest {
    private static final List<Point> EMITTERS = List.of(new Point(30, 80), new Point(60, 20), new Point(80, 70));

    private final Plain plain = new Plain("count = 3", "tracker = 'hybrid'");
    private final PowerFit fit = new PowerFit(plain.field(), plain.field().triggered(plain.readings(0, EMITTERS)));

    @Test
    void powersAddInMilliwattsAndTheNoiseScalesTheResidual() {
        PowerField field =
                new PowerField(Field.square(20, "[model]\nrssi_at_1m = 0\n[emitters]\nnoise = -30"), Double.NaN);
        List<Triggered> heard = field.triggered(List.of(new Reading(0, 0, -20, Report.NONE, Report.NONE, Report.NONE)));

        // 1/25 + 1/100 against 0.01 mW measured, in units of 0.001.
        assertEquals(40 * 40, new PowerFit(field, heard).cost(List.of(new Point(3, 4), new Point(10, 0))), 1e-6);
    }

    @Test
    void theJacobianMatchesFiniteDifferences() {
        Field.assertJacobian(fit, List.of(new Point(33, 77), new Point(58, 25), new Point(70, 70)));
    }

    @Test
    void groupsGrowFromTheAnchorsFarthestApartAndStartBesideTheirStrongest() {
        double[] along = {48, 0, 10, 100, 55, 80};
        List<Triggered> row = IntStream.range(0, along.length)
                .mapToObj(i -> new Triggered(i, new Point(along[i], 5), i))
                .toList();

        List<List<Triggered>> groups = Grouping.groups(row, 3);

        assertEquals(
                List.of(List.of(0, 4), List.of(1, 2), List.of(3, 5)),
                groups.stream()
                        .map(group -> group.stream().map(Triggered::anchor).toList())
                        .toList());
        Field.assertNear(
                new Point(81, 5), Grouping.maxLoc(groups.get(2), plain.field().area()), 1e-9);
        assertEquals(2, Grouping.groups(row.subList(0, 2), 3).size());
    }

    @Test
    void labelsGoWhereTheTotalIsLeastRatherThanToTheNearestPair() {
        List<Point> owners = List.of(new Point(0, 0), new Point(3, 0), new Point(50, 0));
        List<Point> found = List.of(new Point(51, 0), new Point(6, 0), new Point(2, 0));

        assertEquals(
                List.of(found.get(2), found.get(1), found.get(0)), Labels.matched(owners, found, Point::distanceTo));
    }

    @Test
    void theSwarmFindsEachEmitterWithinItsRegion() {
        List<Area> regions = EMITTERS.stream()
                .map(at -> new Area(at.minus(new Point(1, 3)), at.plus(new Point(3, 1))))
                .toList();

        List<Point> found = new ParticleSwarm(
                        new MethodSettings.Swarm(15, 250, 0.9, 0.4, 2), fit, regions, new SplittableRandom(1))
                .minimise();

        IntStream.range(0, 3).forEach(k -> Field.assertNear(EMITTERS.get(k), found.get(k), 0.5));
    }

    @Test
    void theGridSearchFindsWhatTryingEveryPairFinds() {
        List<Point> grid = Lattice.cellCentres(plain.field().area(), 9, 9);
        double least = grid.stream()
                .flatMap(one -> grid.stream().map(other -> fit.cost(List.of(one, other))))
                .reduce(Math::min)
                .orElseThrow();

        assertEquals(least, fit.cost(GridSearch.minimise(fit, 2, new MethodSettings.GridSearch(9, 1))), least * 1e-9);
    }

    @Test
    void hybridKeepsEachLabelWithItsEmitterAndAnswersThroughGaps() {
        List<Estimate> first = plain.step(plain.readings(0, EMITTERS));
        assertEquals(3, plain.step(plain.readings(0, EMITTERS).subList(0, 1)).size());
        assertEquals(3, plain.step(List.of()).size());

        List<Estimate> later = plain.step(plain.readings(0, EMITTERS));

        for (Point emitter : EMITTERS) {
            Field.assertNear(emitter, Plain.nearest(later, emitter).position(), 0.5);
            assertEquals(
                    Plain.nearest(first, emitter).label(),
                    Plain.nearest(later, emitter).label());
        }
    }

    @Test
    void powersThatStrayFromTheModelWidenTheRadius() {
        double clean =
                plain.step(plain.readings(0, EMITTERS)).get(0).covariance().radius95();
        double shadowed =
                plain.step(plain.readings(3, EMITTERS)).get(0).covariance().radius95();

        assertTrue(shadowed > 5 * clean, shadowed + " against " + clean);
    }

    @Test
    void withoutACountItNamesTheKey() {
        InputException refusal = assertThrows(InputException.class, () -> new Plain("", "tracker = 'hybrid'"));

        assertTrue(String.valueOf(refusal.getMessage()).contains("add count under [emitters]"));
    }
}
