package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Decoded;

class Esp32FtmDecoderTest {
    private static final String RESULT =
            "I (71208) ftm_station: Estimated RTT - 56 nSec, Estimated Distance - 8.39 meters\r\n";

    @Test
    void takesTheDashForASeparator() {
        decode("\033[0;32m" + RESULT, "anchor=a1", "tag=cart").is("a1 cart range=8.39 clock=71.208");
    }

    @Test
    void takesTheResponderFromTheEchoForOneResult() {
        decode("ftm> ftm -I -s ha\033[0K\rftm> ftm -I -s hall\033[0K\r\n" + RESULT + RESULT)
                .is("hall port range=8.39 clock=71.208", "port port range=8.39 clock=71.208");
    }

    @Test
    void distrustsAnEchoOfWhatWasNeverAsked() {
        decode("ftm> ftm -I -s hal\r\n" + RESULT, "responders=[\"hall\"]").is("port port range=8.39 clock=71.208");
    }

    @ParameterizedTest
    @ValueSource(strings = {"FTM procedure failed!", "FTM procedure timed out!", "No matching AP found"})
    void namesTheResponderThatFailed(String failure) {
        decode("ftm> ftm -I -s hall\r\nE (9) ftm_station: " + failure)
                .is("advice: ranging to \"hall\" gives \"" + failure);
    }

    @Test
    void rejectsACutResult() {
        decode(RESULT.substring(0, RESULT.indexOf("9 meters"))).is("rejected");
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("esp32-ftm", text(lines), keys);
    }
}
