package org.sinkd.radio;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinkd.radio.Tally.Count;
import org.sinkd.radio.port.Port;
import org.sinkd.site.RadioSettings;

/** Finds out what is on a port. Its exceptions mean that the port cannot be read, and give the remedy. */
public final class Probe {
    /** No radio uses these unless it has been told to. */
    private static final List<Integer> RARER_BAUDS = List.of(230_400, 38_400, 19_200);

    /** So many bytes hold a whole frame of any protocol, if the baud is right. */
    private static final int ENOUGH_BYTES = 16_384;

    /** A dialogue is given so many times as long as a spell of listening. */
    private static final int SPELLS_PER_DIALOGUE = 3;

    private final RadioSettings settings;
    private final Duration spell;
    private final Consumer<String> progress;
    private long bytes;
    private boolean serial;

    /** A radio was found; the baud is absent if it is not on a serial port. */
    public record Finding(Sighting sighting, OptionalInt baud) {}

    /** The spell is how long to listen at each baud. */
    public Probe(RadioSettings settings, Duration spell, Consumer<String> progress) {
        this.settings = settings;
        this.spell = spell;
        this.progress = progress;
    }

    /** Tries every protocol at each baud, and sends nothing. */
    public Optional<Finding> listen() throws IOException {
        List<Integer> bauds = baudsAmong(Stream.concat(
                Protocols.all().stream().flatMap(protocol -> protocol.bauds().stream()), RARER_BAUDS.stream()));
        // Opened once, since each opening resets some boards.
        try (Port port = Port.open(settings, bauds.get(0))) {
            for (int baud : bauds) {
                if (port.isSerial() && !port.setBaud(baud)) {
                    continue;
                }
                OptionalInt tried = announce("listening", port, baud);
                Optional<Sighting> best = listen(port);
                // A radio that sends at any baud makes some bytes at every other.
                if (best.isPresent() || bytes == 0 || tried.isEmpty()) {
                    return best.map(sighting -> new Finding(sighting, tried));
                }
            }
        }
        return Optional.empty();
    }

    /** Holds one protocol's dialogue at each of its bauds, as the daemon would. */
    public Optional<Finding> ask(Protocol protocol) throws IOException {
        for (int baud : baudsAmong(protocol.bauds().stream())) {
            Sighting sighting = new Sighting(protocol);
            Port port = Port.open(settings, baud);
            OptionalInt tried = announce("speaking " + protocol.name(), port, baud);
            boolean answered;
            try (Connection connection = new Connection(port, settings, protocol, sighting.tally(), Patience.DEFAULT)) {
                long deadline = System.nanoTime() + SPELLS_PER_DIALOGUE * spell.toNanos();
                boolean open = true;
                while (open && isBefore(deadline)) {
                    boolean hadReports = sighting.hasReports();
                    open = connection.read();
                    deadline = sighting.hasReports() && !hadReports ? System.nanoTime() + spell.toNanos() : deadline;
                }
                answered = connection.wasAnswered();
            }
            bytes += sighting.tally().get(Count.BYTES);
            if (answered || sighting.fits()) {
                return Optional.of(new Finding(sighting, tried));
            } else if (!sighting.advice().isEmpty()) {
                progress.accept(sighting.advice());
            }
            if (tried.isEmpty()) {
                break;
            }
        }
        return Optional.empty();
    }

    /** What to tell the user when nothing was found. */
    public String remedy() {
        if (!serial && bytes > 0) {
            return "its " + bytes + " bytes hold no frames; check the baud at the radio's own port, and that they are"
                    + " passed on raw";
        } else if (!settings.protocol().isEmpty()) {
            return (bytes == 0 ? "the port is silent" : "the port sent " + bytes + " bytes, but no frames")
                    + "; check that a tag is sending on the radio's channel, then try a longer --seconds or"
                    + " another --baud";
        } else if (bytes == 0) {
            return "the port is silent; bring a tag near, and try a longer --seconds. An xbee, nrf-sniffer, dwm1001"
                    + " or esp32-ftm may say nothing until it is spoken to: name it with --protocol";
        }
        return "the port sent " + bytes + " bytes that fit no protocol; if the radio's baud was not among those"
                + " tried, give it with --baud; if its tags send seldom, try a longer --seconds. An XBee in"
                + " transparent mode needs --protocol xbee";
    }

    private Optional<Sighting> listen(Port port) throws IOException {
        Detector detector = new Detector(settings);
        byte[] buffer = new byte[Connection.CHUNK];
        long enough = bytes + ENOUGH_BYTES;
        long deadline = System.nanoTime() + spell.toNanos();
        while (isBefore(deadline) && (bytes < enough || detector.best().isPresent())) {
            int length = port.read(buffer);
            if (length < 0) {
                detector.end();
                break;
            }
            bytes += length;
            detector.accept(buffer, 0, length);
        }
        return detector.best();
    }

    private List<Integer> baudsAmong(Stream<Integer> usual) {
        OptionalInt given = settings.serial().baud();
        return given.isPresent() ? List.of(given.getAsInt()) : usual.distinct().toList();
    }

    private OptionalInt announce(String doing, Port port, int baud) {
        serial = port.isSerial();
        progress.accept(serial ? doing + " at " + baud + " baud" : doing);
        return serial ? OptionalInt.of(baud) : OptionalInt.empty();
    }

    private static boolean isBefore(long deadline) {
        return System.nanoTime() - deadline < 0;
    }
}
