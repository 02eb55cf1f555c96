package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.sinkd.core.Health;
import org.sinkd.testing.Await;

/** A running {@link Radio}, with all that it has reported and logged. */
final class Bench implements AutoCloseable {
    /** Retries at once, and never takes a test's pause for silence. */
    static final Patience PATIENT =
            new Patience(Duration.ofMillis(5), Duration.ofMillis(20), Duration.ofHours(1), Duration.ZERO);

    static final Patience HASTY =
            new Patience(Duration.ofMillis(5), Duration.ofMillis(20), Duration.ofMillis(400), Duration.ZERO);

    final List<String> reports = new CopyOnWriteArrayList<>();
    final List<String> log = new CopyOnWriteArrayList<>();
    final Radio radio;

    /** Each key is a block's, as KEY=VALUE. */
    Bench(Patience patience, Object port, String protocol, String... keys) {
        radio = Radio.start(
                Decoded.settings(port.toString(), protocol, keys),
                report -> reports.add(Decoded.describe(report)),
                patience,
                message -> log.add(message.replace("radio " + port + ": ", "")));
    }

    /** Waits until exactly these have been reported, and then forgets them. */
    void expectReports(String... expected) throws Exception {
        Await.until(expected.length + " reports come", () -> reports.size() >= expected.length);
        assertEquals(List.of(expected), reports);
        reports.clear();
    }

    /** Returns the problem that goes with the state. */
    String awaitState(String state) throws Exception {
        AtomicReference<Health.Radio> seen = new AtomicReference<>();
        Await.until(
                "the radio is " + state,
                () -> seen.updateAndGet(unused -> radio.health()).state().equals(state));
        return Objects.requireNonNull(seen.get()).problem();
    }

    long count(String name) {
        return radio.health().counts().getOrDefault(name, -1L);
    }

    @Override
    public void close() {
        radio.close();
    }
}
