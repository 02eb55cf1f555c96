package org.sinkd.mqtt;

import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.sinkd.core.Event;
import org.sinkd.io.JsonText;
import org.sinkd.site.Tags;

/** Writes events' payloads, each with an id of its own. */
final class EventJson {
    /** Random, so that ids differ between runs and instances whatever the clock says. */
    private final String run =
            HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());

    private final AtomicLong count = new AtomicLong();

    String of(Event event, Tags tags) {
        return JsonText.of(json -> {
            json.text("id", run + "-" + count.incrementAndGet())
                    .time("time", event.time())
                    .text("type", event.type().label());
            if (event.type().concernsAnchor()) {
                json.text("anchor", event.subject());
            } else {
                json.text("tag", event.subject());
                tags.describe(event.subject()).name().ifPresent(name -> json.text("name", name));
            }
            if (event.type() == Event.Type.ZONE_ENTERED || event.type() == Event.Type.ZONE_LEFT) {
                json.text("zone", event.detail());
            } else if (!event.detail().isEmpty()) {
                json.text("detail", event.detail());
            }
        });
    }
}
