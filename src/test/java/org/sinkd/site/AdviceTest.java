package org.sinkd.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,0 9,9||too few anchors",
                "0,0 9,0 0,9 0,9.05||\"a2\" and \"a3\" coincide",
                "0,0 5,5.2 9,9||collinear",
                "0,0,2 9,0,2 0,9,2||set height under [tags]",
                "0,0,2 9,0 0,9,2|tags.height = 1|[x, y, z] for \"a1\"",
                "0,0 900,0 0,900||units and positions of \"a1\", \"a2\"",
                "0,0 9,0 0,9|zone = [{name = 'yard', polygon = [[0, 0], [20, 0], [0, 5]]}]|zone \"yard\"",
                "0,0 9,0 0,9|tag = [{id = 'ref', position = [20, 0]}]|tag \"ref\"",
                "0,0 9,0 0,9|radio = [{port = 'p', protocol = 'csv', anchor = 'a9'}]|block for \"a9\"",
                "0,0 9,0 0,9|tracking.period = 60|timeout is shorter"
            })
    void eachWeaknessGetsOneWarning(String positions, String toml, String expected) {
        List<String> advice = advice(positions, toml == null ? "" : toml);
        assertEquals(1, advice.size(), advice::toString);
        assertTrue(advice.get(0).contains(expected), advice::toString);
    }

    @Test
    void aCorridorWithAnchorsOnBothWallsIsSound() {
        assertEquals(List.of(), advice("0,0 5,1.5 10,0", ""));
    }

    private static List<String> advice(String positions, String toml) {
        StringBuilder site = new StringBuilder(toml + "\narea = {min = [0, 0], max = [10, 10]}\n");
        int number = 0;
        for (String position : positions.split(" ", -1)) {
            site.append("[[anchor]]\nid = 'a" + number++ + "'\nposition = [" + position + "]\n");
        }
        return Advice.on(SiteReader.parse(site.toString()));
    }
}
