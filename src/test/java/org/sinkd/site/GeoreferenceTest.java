package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sinkd.core.Point;

class GeoreferenceTest {
    /** The lengths of a degree at 45° on WGS 84, in metres. */
    private static final double DEGREE_NORTH = 111_131.78;

    private static final double DEGREE_EAST = 78_846.84;
    private static final double TWO_MILLIMETRES = 2e-8;

    @Test
    void withoutRotationXIsEastAndYIsNorth() {
        Georeference.Place place = new Georeference(45, 7, 0).locate(new Point(30, 40));
        assertEquals(45 + 40 / DEGREE_NORTH, place.latitude(), TWO_MILLIMETRES);
        assertEquals(7 + 30 / DEGREE_EAST, place.longitude(), TWO_MILLIMETRES);
    }

    @Test
    void aQuarterTurnPointsXNorth() {
        Georeference reference = new Georeference(-45, 7, 90);
        Georeference.Place place = reference.locate(new Point(30, 40));
        assertEquals(-45 + 30 / DEGREE_NORTH, place.latitude(), TWO_MILLIMETRES);
        assertEquals(7 - 40 / DEGREE_EAST, place.longitude(), TWO_MILLIMETRES);
        assertEquals(270, reference.course(new Point(0, 1)), 1e-9);
    }

    @Test
    void longitudeWrapsAtTheAntimeridian() {
        assertEquals(
                -180 + 30 / DEGREE_EAST,
                new Georeference(45, 180, 0).locate(new Point(30, 0)).longitude(),
                TWO_MILLIMETRES);
    }
}
