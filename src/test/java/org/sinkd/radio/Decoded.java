package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.sinkd.io.Text;
import org.sinkd.site.RadioBlock;
import org.sinkd.site.RadioSettings;

/** All that a decoder has said, as a line for each thing. */
public final class Decoded implements Decoder.Output {
    private final List<String> lines = new ArrayList<>();
    private final List<Heard> reports = new ArrayList<>();

    /** Decodes a whole input from a port named "port". Each key is a block's, as KEY=VALUE. */
    public static Decoded of(String protocol, byte[] bytes, String... keys) {
        Decoded decoded = new Decoded();
        Decoder decoder = Protocols.named(protocol).decoder(settings("port", protocol, keys), decoded);
        decoder.accept(bytes);
        decoder.end();
        return decoded;
    }

    public static RadioSettings settings(String port, String protocol, String... keys) {
        RadioBlock block = new RadioBlock(port, protocol);
        for (String key : keys) {
            block.value(key.substring(0, key.indexOf('=')), key.substring(key.indexOf('=') + 1));
        }
        return keys.length == 0 ? RadioSettings.of(port, protocol) : block.settings();
    }

    /** Such as "a1 4F3B rssi=-60 seq=92". */
    public static String describe(Heard report) {
        return report.anchor() + " " + report.tag()
                + part("rssi", report.rssi())
                + part("azimuth", report.azimuth())
                + part("elevation", report.elevation())
                + part("range", report.range())
                + (report.age() == 0 ? "" : part("age", report.age()))
                + part("clock", report.clock())
                + (report.sequence() == Heard.NO_SEQUENCE ? "" : " seq=" + report.sequence());
    }

    /** Exactly these were said, but for the reasons and remedies after a colon, which need only start so. */
    public void is(String... expected) {
        List<String> shortened = new ArrayList<>(lines);
        for (int i = 0; i < Math.min(expected.length, lines.size()); i++) {
            if (expected[i].matches("(rejected|advice).*") && lines.get(i).startsWith(expected[i])) {
                shortened.set(i, expected[i]);
            }
        }
        assertEquals(List.of(expected), shortened);
    }

    public List<String> lines() {
        return lines;
    }

    public List<Heard> reports() {
        return reports;
    }

    @Override
    public void heard(Heard report) {
        reports.add(report);
        lines.add(describe(report));
    }

    @Override
    public void heartbeat(Heartbeat heartbeat) {
        lines.add(heartbeat.anchor() + " alive"
                + part("battery", heartbeat.battery().orElse(Double.NaN))
                + part("uptime", heartbeat.uptime().orElse(Double.NaN)));
    }

    @Override
    public void rejected(String reason) {
        assertEquals(Text.printable(reason), reason);
        lines.add("rejected: " + reason);
    }

    @Override
    public void lost(int frames) {
        lines.add("lost " + frames);
    }

    @Override
    public void repeated() {
        lines.add("repeated");
    }

    @Override
    public void advise(String remedy) {
        lines.add("advice: " + remedy);
    }

    @Override
    public void rebooted() {
        lines.add("rebooted");
    }

    @Override
    public void reply(byte[] bytes) {
        lines.add("reply " + HexFormat.of().withUpperCase().formatHex(bytes));
    }

    /** To nine places. An infinite value throws. */
    public static String part(String name, double value) {
        return Double.isNaN(value)
                ? ""
                : " " + name + "="
                        + BigDecimal.valueOf(value)
                                .setScale(9, RoundingMode.HALF_EVEN)
                                .stripTrailingZeros()
                                .toPlainString();
    }
}
