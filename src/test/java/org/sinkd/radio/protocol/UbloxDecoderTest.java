package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class UbloxDecoderTest {
    private static final String EVENT = "+UUDF:020000000007,-58,33,-12,0,29,\"0200000000A1\",\"\",812406,914\r\n";
    private static final String REPORT =
            "0200000000A1 020000000007 rssi=-58 azimuth=-33 elevation=-12 clock=812.406 seq=914";

    @Test
    void turnsTheAzimuthCounterClockwise() {
        decode("\r\n" + EVENT).is(REPORT);
    }

    @Test
    void readsTheFirstFirmwaresNineFields() {
        decode("+UUDF:020000000007,-75,-41,8,-79,38,\"0200000000A1\",\"\",60250")
                .is("0200000000A1 020000000007 rssi=-75 azimuth=41 elevation=8 clock=60.25");
    }

    @Test
    void flipsEitherAngleOnRequest() {
        decode(EVENT, "flip_azimuth=true").is(REPORT.replace("=-33", "=33"));
        decode(EVENT, "flip_elevation=true").is(REPORT.replace("=-12", "=12"));
    }

    @Test
    void honoursQuotes() {
        decode("+UUDF:0200000000ab,-50,0,0,0,1,\"hall, north\",\"a,b\",1000")
                .is("hall, north 0200000000AB rssi=-50 azimuth=0 elevation=0 clock=1");
    }

    @Test
    void noticesARebootAndIgnoresOtherEvents() {
        decode("+STARTUP\r\nOK\r\n+UUDFP:020000000007,0201\r\n").is("rebooted");
    }

    @Test
    void keepsOnlyTheSecondOfTwoLinesThatRanTogether() {
        decode(EVENT.substring(0, 24) + EVENT).is("rejected", REPORT);
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("ublox", text(lines), keys);
    }
}
