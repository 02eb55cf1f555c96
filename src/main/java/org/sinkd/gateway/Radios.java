package org.sinkd.gateway;

import java.util.ArrayList;
import java.util.List;
import org.sinkd.core.Health;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.radio.Radio;
import org.sinkd.site.RadioSettings;

/** The site's radios, which stamp what they hear and leave it in the inbox. */
final class Radios implements AutoCloseable {
    private final Inbox inbox;
    private final Timeline timeline;
    private final BrokerLink broker;
    private volatile List<Radio> running = List.of();

    Radios(Inbox inbox, Timeline timeline, BrokerLink broker) {
        this.broker = broker;
        this.inbox = inbox;
        this.timeline = timeline;
    }

    /** Runs these radios. One whose block is unchanged keeps its port open, since opening may reset it. */
    synchronized void configure(List<RadioSettings> wanted) {
        List<Radio> former = running;
        former.stream().filter(radio -> !wanted.contains(radio.settings())).forEach(Radio::close);
        List<Radio> next = new ArrayList<>();
        for (RadioSettings settings : wanted) {
            next.add(former.stream()
                    .filter(radio -> radio.settings().equals(settings))
                    .findFirst()
                    .orElseGet(() -> start(settings)));
        }
        running = List.copyOf(next);
    }

    List<Health.Radio> health() {
        return running.stream().map(Radio::health).toList();
    }

    @Override
    public void close() {
        configure(List.of());
    }

    private Radio start(RadioSettings settings) {
        return Radio.start(settings, new Radio.Listener() {
            @Override
            public void heard(Heard heard) {
                offer(heard, Arrival.Status.FRESH);
            }

            @Override
            public void buffered(Heard heard) {
                offer(heard, Arrival.Status.BUFFERED);
            }

            private void offer(Heard heard, Arrival.Status ifOurs) {
                Arrival.Status status = broker.forwards(heard) ? Arrival.Status.FORWARDED : ifOurs;
                inbox.offer(Arrival.of(heard, timeline.now(), settings.port(), status));
            }

            @Override
            public void heartbeat(Heartbeat heartbeat) {
                broker.heartbeat(heartbeat);
                inbox.offer(heartbeat);
            }
        });
    }
}
