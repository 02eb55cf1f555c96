package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class UbloxDecoderTest {
    private static final String EVENT = "+UUDF:020000000007,-69,16,-7,0,17,\"0200000000A1\",\"\",4336143,5778\r\n";
    private static final String REPORT =
            "0200000000A1 020000000007 rssi=-69 azimuth=-16 elevation=-7 clock=4336.143 seq=5778";

    @Test
    void turnsTheAzimuthCounterClockwise() {
        decode("\r\n" + EVENT).is(REPORT);
    }

    @Test
    void readsTheFirstFirmwaresNineFields() {
        decode("+UUDF:020000000007,-42,20,0,-43,37,\"0200000000A1\",\"\",15869")
                .is("0200000000A1 020000000007 rssi=-42 azimuth=-20 elevation=0 clock=15.869");
    }

    @Test
    void flipsEitherAngleOnRequest() {
        decode(EVENT, "flip_azimuth=true").is(REPORT.replace("=-16", "=16"));
        decode(EVENT, "flip_elevation=true").is(REPORT.replace("=-7", "=7"));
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
