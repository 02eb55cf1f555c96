package org.sinkd.radio.protocol;

import java.io.IOException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/** Nordic's nRF Sniffer for 802.15.4: {@code received: HEX power: DBM lqi: N time: MICROSECONDS}. */
public final class NrfSnifferDecoder extends Lines implements Dialogue {
    /** The last bytes of a frame, which stand where its FCS was. */
    private static final int STATUS = 2;

    /** The images of April to July 2024 print the power plus this, as a signed byte. */
    private static final int FAULTY_OFFSET = 174;

    private static final int LEAST_FAULTY_POWER = 64;
    private static final int MOST_WRAPPED_POWER = -102;
    private static final int HIGH_LQI = 128;

    /** The shell acknowledges nothing, and its input buffer is small. */
    private static final Duration BETWEEN_COMMANDS = Duration.ofMillis(100);

    private final RadioSettings settings;
    private final MicrosecondClock clock = new MicrosecondClock();

    public NrfSnifferDecoder(RadioSettings settings, Output out) {
        super(out);
        this.settings = settings;
    }

    @Override
    protected boolean decode(Line line) {
        if (!seek(line, "received: ")) {
            if (line.contains("*** Booting")) {
                out.rebooted();
            }
            return false;
        }
        String hex = line.hex();
        int power = line.expect(" power: ").integer(-128, 255);
        int lqi = line.expect(" lqi: ").integer(0, 255);
        long micros = line.expect(" time: ").integer();
        line.expectEnd();
        if (hex.length() % 2 != 0 || hex.length() < 2 * STATUS) {
            throw new Malformed("its frame is cut short");
        }
        byte[] bytes = HexFormat.of().parseHex(hex);
        Optional<Heard> report = MacHeader.report(
                new Frame(bytes, 0, bytes.length - STATUS), settings, dbm(power, lqi), clock.seconds(micros));
        out.frame();
        report.ifPresent(out::heard);
        return true;
    }

    /** No true power is far above 0 dBm, or below the noise on a good link. */
    private static int dbm(int power, int lqi) {
        boolean faulty = power >= LEAST_FAULTY_POWER || (power <= MOST_WRAPPED_POWER && lqi >= HIGH_LQI);
        return faulty ? (power & 0xFF) - FAULTY_OFFSET : power;
    }

    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        // The empty line ends whatever a modem prober has left at the prompt.
        command(radio, "");
        command(radio, "sleep");
        command(radio, "shell echo off");
        if (settings.options().channel().isPresent()) {
            command(radio, "channel " + settings.options().channel().getAsInt());
        }
        command(radio, "receive");
    }

    @Override
    public String farewell() {
        return "sleep\r\n";
    }

    private static void command(Console radio, String command) throws IOException, InterruptedException {
        radio.send(command + "\r\n");
        radio.pause(BETWEEN_COMMANDS);
    }
}
