package org.sinkd.radio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Samples.join;
import static org.sinkd.radio.Samples.text;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.sinkd.core.Ids;
import org.sinkd.site.RadioSettings;

/** What {@link Decoder} promises, for every protocol in the registry. */
@PropertyDefaults(tries = 60)
class DecoderPropertiesTest {
    private static final int FRAMES = 20;

    @Property(seed = "1")
    void anyChunkingGivesTheSameResults(@ForAll long seed) {
        for (Protocol protocol : Protocols.all()) {
            Random random = new Random(seed);
            byte[] bytes = damaged(Samples.stream(protocol.name(), FRAMES), random);
            Decoded chunked = new Decoded();
            Decoder decoder = protocol.decoder(RadioSettings.of("port", protocol.name()), chunked);
            int longestChunk = 1 << random.nextInt(9);
            for (int at = 0, count; at < bytes.length; at += count) {
                count = Math.min(bytes.length - at, random.nextInt(longestChunk + 1));
                decoder.accept(bytes, at, count);
            }
            decoder.end();
            assertEquals(Decoded.of(protocol.name(), bytes).lines(), chunked.lines(), protocol.name());
        }
    }

    @Property(seed = "2", tries = 300)
    void damagedFramesThrowNothingAndGiveOnlyUsableReports(@ForAll long seed) {
        for (String protocol : Protocols.names()) {
            byte[] bytes = damaged(Samples.stream(protocol, FRAMES), new Random(seed));
            for (Heard report : Decoded.of(protocol, bytes).reports()) {
                assertFalse(report.isEmpty() || report.anchor().isEmpty(), protocol);
                assertTrue(report.age() >= 0 && report.tag().length() <= Ids.MAX_LENGTH, protocol);
            }
        }
    }

    @Property(seed = "3")
    void decodingResumesAfterGarbageAndLosesAtMostOneFrame(@ForAll long seed) {
        for (String protocol : Protocols.names()) {
            Random random = new Random(seed);
            byte[] whole = Samples.stream(protocol, FRAMES);
            int split = Samples.stream(protocol, FRAMES / 2).length;
            byte[] bytes = join(
                    Arrays.copyOf(whole, split),
                    noise(1 + random.nextInt(1 << random.nextInt(15)), random),
                    Arrays.copyOfRange(whole, split, whole.length));
            List<Heard> sent = Decoded.of(protocol, whole).reports();
            List<Heard> heard = Decoded.of(protocol, bytes).reports();
            int half = sent.size() / 2;
            int after = half - sent.size() / FRAMES;
            assertEquals(sent.subList(0, half), heard.subList(0, half), protocol);
            assertEquals(last(after, sent), last(after, heard), protocol);
        }
    }

    @Property(seed = "4", tries = 3)
    void memoryDoesNotGrow(@ForAll long seed) throws Exception {
        for (Protocol protocol : Protocols.all()) {
            Random random = new Random(seed);
            Decoder decoder = protocol.decoder(RadioSettings.of("port", protocol.name()), report -> {});
            decoder.accept(Samples.stream(protocol.name()));
            long before = weigh(decoder);
            decoder.accept(noise(200_000, random));
            decoder.accept(text("x".repeat(200_000)));
            decoder.accept(damaged(Samples.stream(protocol.name(), 2000), random));
            assertTrue(weigh(decoder) < before + 1000, protocol.name());
        }
    }

    @Property(seed = "5", tries = 10)
    void noiseFitsNoProtocol(@ForAll long seed) {
        Detector detector = new Detector(RadioSettings.of("port", ""));
        detector.accept(noise(16_384, new Random(seed)));
        assertEquals(Optional.empty(), detector.best());
    }

    /** With some bytes changed, lost, or copied from elsewhere: unlike noise, this gets past the framing. */
    private static byte[] damaged(byte[] bytes, Random random) {
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        int rarity = 3 << (2 + random.nextInt(7));
        for (byte value : bytes) {
            switch (random.nextInt(rarity)) {
                case 0 -> damaged.write(random.nextInt());
                case 1 -> damaged.write(bytes, random.nextInt(bytes.length - 30), random.nextInt(30));
                case 2 -> {}
                default -> damaged.write(value);
            }
        }
        return damaged.toByteArray();
    }

    private static byte[] noise(int length, Random random) {
        byte[] noise = new byte[length];
        random.nextBytes(noise);
        return noise;
    }

    private static List<Heard> last(int count, List<Heard> reports) {
        return reports.subList(reports.size() - count, reports.size());
    }

    /** How many objects, elements and characters a decoder holds. */
    private static long weigh(Object held) throws IllegalAccessException {
        List<Object> parts = new ArrayList<>();
        if (held instanceof CharSequence characters) {
            return characters.length();
        } else if (held.getClass().isArray()) {
            return Array.getLength(held);
        } else if (held instanceof Collection<?> items) {
            parts.addAll(items);
        } else if (held instanceof Map<?, ?> map) {
            parts.addAll(map.values());
        }
        for (Class<?> type = held.getClass(); type.getName().startsWith("org.sinkd"); type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                field.setAccessible(true);
                if (!Modifier.isStatic(field.getModifiers()) && field.get(held) != null) {
                    parts.add(field.get(held));
                }
            }
        }
        long weight = 1;
        for (Object part : parts) {
            weight += weigh(part);
        }
        return weight;
    }
}
