package org.sinkd.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sinkd.testing.Cli;

class PapersCommandTest {
    @Test
    void theEvolutionaryTrackerReproducesItsTable() {
        Map<String, Double> ours = figures(1, 30);
        assertEquals(1.44, ours.get("paper1-line evolutionary"), 0.12);
        assertEquals(1.40, ours.get("paper1-rectangle evolutionary"), 0.12);
        assertEquals(1.46, ours.get("paper1-circle evolutionary"), 0.12);
    }

    @Test
    void theOtherPapersRankTheirMethodsAsPublished() {
        Map<String, Double> distance = figures(2, 3);
        assertTrue(distance.get("paper2-static mpef / mle") < 0.3, distance.toString());
        Map<String, Double> tree = figures(4, 10);
        assertTrue(tree.get("paper4 tree-smoother") < tree.get("paper4 tree-kalman"), tree.toString());
        assertTrue(tree.get("paper4 tree-kalman") < tree.get("paper4 tree"), tree.toString());
        Map<String, Double> topology = figures(5, 5);
        assertTrue(topology.get("paper5 topology") < topology.get("paper5 topology-wls"), topology.toString());
        assertTrue(topology.get("paper5 (bound, posterior)") < topology.get("paper5 topology"), topology.toString());
    }

    @Test
    void thereIsNoSixthPaper() {
        assertEquals(2, Cli.run("papers", "--paper", 6).status());
    }

    /** Our figures, by scenario and method. */
    private static Map<String, Double> figures(int paper, int trials) {
        return Cli.ok("papers", "--paper", paper, "--trials", trials)
                .out()
                .lines()
                .skip(1)
                .map(line -> line.split(" {2,}", -1))
                .collect(Collectors.toMap(cells -> cells[0] + " " + cells[1], cells -> Double.valueOf(cells[4])));
    }
}
