package org.sinkd.mqtt.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.sinkd.radio.Heard;
import org.sinkd.radio.Heartbeat;

/** ESPresense nodes. Their distance is only the RSSI in another form, so it is left out. */
final class Espresense implements Format {
    private static final String IRK = "irk:";

    @Override
    public String prefix() {
        return "espresense/";
    }

    @Override
    public List<String> filters() {
        return List.of("devices/+/+", "rooms/+/status", "rooms/+/telemetry");
    }

    @Override
    public void read(List<String> levels, String payload, double now, Sink sink) {
        if (levels.get(0).equals("devices")) {
            Fields fields = Fields.parse(payload);
            double rssi = fields.number("rssi");
            if (!Double.isNaN(rssi)) {
                String tag = withoutSecret(levels.get(1), fields.text("irk").orElse(""));
                sink.heard("espresense", Heard.ofRssi(levels.get(2), tag, rssi, Heard.NO_CLOCK, Heard.NO_SEQUENCE));
            }
        } else if (!payload.equals("offline")) {
            sink.heartbeat(new Heartbeat(levels.get(1), OptionalDouble.empty(), OptionalDouble.empty()));
        }
    }

    /** A phone that has no alias goes by its identity resolving key, with which anyone could follow it. */
    private static String withoutSecret(String id, String irk) {
        String lower = id.toLowerCase(Locale.ROOT);
        if (lower.contains(IRK)) {
            return pseudonym(lower.substring(lower.indexOf(IRK) + IRK.length()));
        }
        String key = irk.toLowerCase(Locale.ROOT);
        return !key.isEmpty() && lower.contains(key) ? pseudonym(key) : id;
    }

    private static String pseudonym(String key) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(key.getBytes(UTF_8));
            return "private-" + HexFormat.of().formatHex(digest, 0, 6);
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
