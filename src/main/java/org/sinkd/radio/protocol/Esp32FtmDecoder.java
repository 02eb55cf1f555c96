package org.sinkd.radio.protocol;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.Text;
import org.sinkd.radio.Dialogue;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Line;
import org.sinkd.radio.framing.Lines;
import org.sinkd.radio.framing.Malformed;
import org.sinkd.site.RadioSettings;

/**
 * The console of ESP-IDF's FTM example, on a tag. It ranges once per command, and its result names no responder; so
 * that is taken from the command's echo, or else from what was last asked.
 */
public final class Esp32FtmDecoder extends Lines implements Dialogue {
    /** Every ESP32's ROM prints this. */
    static final String BOOT_MESSAGE = "rst:0x";

    private static final String COMMAND = "ftm -I -s ";
    private static final Pattern SSID = Pattern.compile("[!-~]{1,32}");
    private static final String NOT_FOUND = "No matching AP found";
    private static final List<String> FAILURES =
            List.of(NOT_FOUND, "FTM procedure failed!", "FTM procedure timed out!", "Failed to start FTM session");
    private static final Duration BOOT = Duration.ofSeconds(2);

    /** Enough for two scans of the band, and a session. */
    private static final Duration ANSWER = Duration.ofSeconds(12);

    private static final Duration BETWEEN_SESSIONS = Duration.ofMillis(50);

    /** Looking for a responder that is away takes seconds, so it is done only once in so many rounds. */
    private static final int ROUNDS_PER_SEARCH = 10;

    private final RadioSettings settings;
    private final Set<String> away = ConcurrentHashMap.newKeySet();
    private volatile String asked = "";
    private String echoed = "";

    public Esp32FtmDecoder(RadioSettings settings, Output out) {
        super(out);
        this.settings = settings;
    }

    @Override
    protected boolean decode(Line line) {
        if (line.contains("Estimated Distance")) {
            report(line);
            return true;
        }
        for (String failure : FAILURES) {
            if (line.contains(failure)) {
                fail(failure);
                return true;
            }
        }
        if (line.find(COMMAND)) {
            noteEcho(line);
        } else if (line.contains(BOOT_MESSAGE)) {
            echoed = "";
            out.rebooted();
        }
        return false;
    }

    /** {@code I (ms) ftm_station: Estimated RTT - N nSec, Estimated Distance - RANGE meters} */
    private void report(Line line) {
        String responder = endSession();
        double clock = line.find("I (") ? line.integer() / 1e3 : Heard.NO_CLOCK;
        if (!line.find("Estimated Distance - ")) {
            throw new Malformed("it is cut short");
        }
        double range = line.decimal();
        line.expect(" meters");
        away.remove(responder);
        out.frame();
        out.heard(Heard.ofRange(responder, settings.tagOrPort(), range, clock));
    }

    private void fail(String failure) {
        String responder = endSession();
        if (failure.equals(NOT_FOUND) && settings.options().responders().contains(responder)) {
            away.add(responder);
        }
        out.frame();
        out.advise("ranging to " + Text.quoted(responder) + " gives " + Text.quoted(failure)
                + "; check that it is in reach, and has been told 'ap SSID PASSWORD'");
    }

    private void noteEcho(Line line) {
        Matcher ssid = SSID.matcher(line.text().substring(line.position()));
        List<String> responders = settings.options().responders();
        if (ssid.lookingAt() && (responders.isEmpty() || responders.contains(ssid.group()))) {
            echoed = ssid.group();
        }
    }

    /** Returns whom the session was with. */
    private String endSession() {
        String responder = !echoed.isEmpty() ? echoed : !asked.isEmpty() ? asked : settings.anchorOrPort();
        if (responder.equals(asked)) {
            asked = "";
        }
        echoed = "";
        return responder;
    }

    /** Polls the responders in turn, for as long as the port is open. */
    @Override
    public void start(Console radio) throws IOException, InterruptedException {
        List<String> responders = settings.options().responders();
        if (responders.isEmpty()) {
            radio.advise("the tag ranges only when asked; list the anchors' SSIDs, as responders = [\"a1\", \"a2\"]");
            return;
        }
        radio.send("\r");
        radio.awaitText(BOOT, "ftm>");
        for (long round = 0; ; round++) {
            for (String responder : responders) {
                if (round % ROUNDS_PER_SEARCH == 0 || !away.contains(responder)) {
                    range(radio, responder);
                }
                radio.pause(BETWEEN_SESSIONS);
            }
        }
    }

    private void range(Console radio, String responder) throws IOException, InterruptedException {
        asked = responder;
        radio.send(COMMAND + responder + "\r");
        if (!radio.await(ANSWER, () -> asked.isEmpty())) {
            radio.advise("the ESP32 does not answer; check the baud, and that it runs ESP-IDF's wifi/ftm example");
        }
    }
}
