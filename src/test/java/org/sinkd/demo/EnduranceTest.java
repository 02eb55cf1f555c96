package org.sinkd.demo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Health;
import org.sinkd.io.Progress;
import org.sinkd.testing.Programs;

/** Small versions of {@code load} and {@code soak}. */
class EnduranceTest {
    @Test
    void theLoadTestAccountsForEveryReport() throws Exception {
        Programs.require("mosquitto");
        Programs.require("socat");
        LoadRun.Result result = LoadRun.run(new LoadRun.Plan(Programs.sinkd().command(), 20, 3, 2), Progress.SILENT);

        assertEquals(20 * 3 * 3, result.sent());
        assertEquals(0, result.dropped());
        assertTrue(result.loaded().resident() >= result.idle().resident());
    }

    @Test
    void theDaemonRecoversFromADayOfFaults() throws Exception {
        Programs.require("mosquitto");
        Programs.require("socat");
        // A cheap tracker, since a day of auto takes longer than all the faults.
        Health evening = Soak.run("ekf", 1, 4, day -> {}).get(0).health();

        assertEquals(1, evening.tracking().trackerFailures());
        assertTrue(evening.radios().get(0).counts().get("rejected") > 0);
        assertTrue(evening.broker().orElseThrow().published() > 0);
    }

    @Test
    void theSoakNamesWhatGrew() {
        Health.Resources early = new Health.Resources(9_000_000, 0, 20, 30);
        assertEquals(List.of(), Soak.growth(early, new Health.Resources(9_300_000, 0, 21, 29)));
        assertEquals(
                List.of("heap", "threads", "file descriptors"),
                Soak.growth(early, new Health.Resources(11_000_000, 0, 26, 36)));
    }

    @Test
    void quantilesOfDelays() {
        Latencies latencies = new Latencies();
        LongStream.rangeClosed(1, 200).forEach(latencies::add);
        assertEquals(100, latencies.quantile(0.5));
        assertEquals(198, latencies.quantile(0.99));
    }
}
