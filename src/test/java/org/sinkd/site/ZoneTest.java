package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.core.Point;
import org.sinkd.io.InputException;

class ZoneTest {
    private static final String SITE = """
            area = {min = [0, 0], max = [9, 9]}
            anchor = [{id = "a", position = [0, 0]}]
            [[zone]]
            name = "ell"
            polygon = [[0, 0], [4, 0], [4, 1], [1, 1], [1, 3], [0, 3], [0, 0]]
            """;

    @Test
    void aConcaveZoneKnowsItsAreaInsideAndEdge() {
        Zone ell = SiteReader.parse(SITE).zones().get(0);
        assertEquals(6, ell.area());
        assertTrue(ell.contains(0.5, 2.5) && ell.contains(3.5, 0.5) && ell.contains(0.5, 1));
        assertFalse(ell.contains(2, 2));
        assertEquals(0.25, ell.distanceToEdge(new Point(2, 0.75)));
        assertEquals(5, ell.distanceToEdge(new Point(7, -4)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "b   | [[0, 0], [1, 1]]                 | 8: zone.polygon must have from 3",
                "b   | [[0, 0], [1, 1], [2, 2]]         | 8: zone.polygon encloses nothing",
                "b   | [[0, 0], [2, 0], [0, 2], [2, 3]] | 8: zone.polygon crosses itself",
                "ell | [[0, 0], [1, 0], [0, 1]]         | 7: zone.name \"ell\" is used by an earlier zone"
            })
    void anUnusableZoneIsRefusedWithItsLine(String name, String polygon, String message) {
        String toml = SITE + "[[zone]]\nname = \"" + name + "\"\npolygon = " + polygon;
        String said =
                assertThrows(InputException.class, () -> SiteReader.parse(toml)).getMessage();
        assertTrue(said.startsWith("site.toml:" + message), said);
    }
}
