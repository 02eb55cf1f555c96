package org.sinkd.calibration.survey;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.core.Point;
import org.sinkd.site.Site;
import org.sinkd.site.SiteReader;

class SpotsTest {
    @ParameterizedTest
    @CsvSource({"4, 3", "40, 25", "200, 3", "3, 200", "5000, 3000"})
    void twelveSuggestionsCoverASiteNearlyAsWellAsAGrid(double width, double height) {
        Site site = site(width, height);
        List<Point> suggested = follow(site, 12);
        List<Point> probes = scatter(new Random(1), 2000, width, height);

        assertEquals(
                12, suggested.stream().distinct().filter(site.area()::contains).count());
        assertTrue(
                suggested.stream().allMatch(spot -> spot.distanceTo(site.area().centre()) >= 1), "clear of the anchor");
        // The mean squared gap of the best regular grid, which must know the count beforehand. Chance has over twice
        // it.
        double ofGrid = IntStream.of(1, 2, 3, 4, 6, 12)
                .mapToDouble(columns -> (Math.pow(width / columns, 2) + Math.pow(height * columns / 12, 2)) / 12)
                .min()
                .orElseThrow();
        assertEquals(1, squaredGap(probes, suggested) / probes.size() / ofGrid, 0.4);
    }

    @Test
    void ofSpotsThatAreAsGoodTheNearestIsChosen() {
        Site corridor = site(100, 4);
        Survey eastward =
                standing(standing(standing(Survey.of("t"), new Point(10, 2)), new Point(50, 2)), new Point(90, 2));
        Survey westward =
                standing(standing(standing(Survey.of("t"), new Point(90, 2)), new Point(50, 2)), new Point(10, 2));
        assertEquals(70, Spots.next(corridor, eastward).x(), 5);
        assertEquals(30, Spots.next(corridor, westward).x(), 5);
    }

    @Test
    void aWalkCoversTheGroundBetweenItsWaypoints() {
        Leg walk = new Leg(1, List.of(new Leg.Mark(0, new Point(0, 2)), new Leg.Mark(70, new Point(70, 2))), 1, 0, 1);
        assertTrue(Spots.next(site(100, 4), Survey.of("t").with(walk)).x() > 80);
    }

    private static List<Point> follow(Site site, int count) {
        Survey survey = Survey.of("t");
        List<Point> spots = new ArrayList<>();
        while (spots.size() < count) {
            Point spot = Spots.next(site, survey);
            survey = standing(survey, spot);
            spots.add(spot);
        }
        return spots;
    }

    private static Survey standing(Survey survey, Point spot) {
        return survey.with(new Leg(survey.nextId(), List.of(new Leg.Mark(0, spot), new Leg.Mark(1, spot)), 1, 0, 1));
    }

    private static List<Point> scatter(Random random, int count, double width, double height) {
        return Stream.generate(() -> new Point(random.nextDouble(width), random.nextDouble(height)))
                .limit(count)
                .toList();
    }

    private static double squaredGap(List<Point> probes, List<Point> spots) {
        return probes.stream()
                .mapToDouble(probe ->
                        spots.stream().mapToDouble(probe::distanceTo).min().orElseThrow())
                .map(gap -> gap * gap)
                .sum();
    }

    private static Site site(double width, double height) {
        return SiteReader.parse("area = { min = [0, 0], max = [%s, %s] }\nanchor = [{ id = 'a', position = [%s, %s] }]"
                .formatted(width, height, width / 2, height / 2));
    }
}
