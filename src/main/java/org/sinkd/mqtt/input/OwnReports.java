package org.sinkd.mqtt.input;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinkd.core.Ids;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;
import org.sinkd.site.Share;

/** Our own format, on {@code reports/<bucket>/<sender>}: from sinks that forward, or from anyone's anchors. */
public final class OwnReports implements Format {
    /** In place of a bucket, for what every instance should hear. */
    public static final String ANY_BUCKET = "any";

    private final String prefix;
    private final Share share;
    private final Optional<String> instance;
    private final SenderClocks clocks = new SenderClocks();

    OwnReports(String prefix, Share share, Optional<String> instance) {
        this.prefix = prefix;
        this.share = share;
        this.instance = instance;
    }

    @Override
    public String prefix() {
        return prefix;
    }

    @Override
    public List<String> filters() {
        if (share.equals(Share.ALL)) {
            return List.of("+/+");
        }
        Stream<String> buckets =
                IntStream.range(0, Share.BUCKETS).filter(share::holds).mapToObj(String::valueOf);
        return Stream.concat(buckets, Stream.of(ANY_BUCKET))
                .map(bucket -> bucket + "/+")
                .toList();
    }

    @Override
    public void read(List<String> levels, String payload, double now, Sink sink) {
        String sender = levels.get(1);
        if (instance.filter(sender::equals).isPresent()) {
            return;
        }
        if (sender.length() > Ids.MAX_LENGTH) {
            throw new Fields.Unusable("the sender's name is longer than " + Ids.MAX_LENGTH + " characters");
        }
        Fields message = Fields.parse(payload);
        double clock = message.number("clock");
        double heldUp = Double.isNaN(clock) ? 0 : clocks.heldUp(sender, clock, now);
        boolean batch = message.has("reports") || message.has("heartbeats");
        String path = "mqtt " + sender;
        for (Fields report : batch ? message.objects("reports") : List.of(message)) {
            try {
                sink.heard(path, report(report, sender, heldUp));
            } catch (Fields.Unusable unusable) {
                sink.rejected(String.valueOf(unusable.getMessage()));
            }
        }
        for (Fields beat : message.objects("heartbeats")) {
            double battery = beat.number("battery");
            sink.heartbeat(new Heartbeat(
                    beat.text("anchor").orElse(sender),
                    battery >= 0 && battery <= 100 ? OptionalDouble.of(battery) : OptionalDouble.empty(),
                    OptionalDouble.empty()));
        }
    }

    private static Heard report(Fields fields, String sender, double heldUp) {
        double age = fields.has("age") ? fields.number("age") : 0;
        if (age < 0) {
            throw new Fields.Unusable("age must not be negative");
        }
        return new Heard(
                fields.text("anchor").orElse(sender),
                fields.text("tag").orElse(""),
                fields.number("rssi"),
                fields.number("azimuth"),
                fields.number("elevation"),
                fields.number("range"),
                age + heldUp,
                Heard.NO_CLOCK,
                fields.counter("sequence"));
    }
}
