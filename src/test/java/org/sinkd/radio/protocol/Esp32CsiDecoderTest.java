package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class Esp32CsiDecoderTest {
    private static final String GET_STARTED =
            "CSI_DATA,41,02:5e:10:00:00:b4,-52,9,1,3,0,1,1,0,0,0,1,-97,0,6,0,8400317,0,90,0,4,0,\"[-9,14,3,21]\"";
    private static final String RADAR = "CSI_DATA,3,5120,0,unknown,02:00:00:00:00:0a,-45,9,1,3,0,1,1,0,0,0,1,-97,0,6,0,"
            + "5000001,0,90,0,30,4,104,0,";

    @Test
    void knowsEachLayoutByItsColumns() {
        decode(
                        "type,seq,mac,rssi,rate,noise_floor,local_timestamp,len,CSI_DATA",
                        "I (3931) wifi:connected",
                        GET_STARTED,
                        "CSI_DATA,52,02:5e:10:00:00:c6,-64,9,-91,18,40,1,915006,90,0,3,0,\"[0,0,-6]\"",
                        "CSI_DATA,STA,02:5E:10:00:00:D8,-81,9,1,3,0,1,1,0,0,0,1,-97,0,6,0,33100450,0,90,0,0,33.204118,"
                                + "384,[-9 14 3 ]",
                        RADAR + "\"[1,2]\"",
                        RADAR + "AAEC/w+A".repeat(18),
                        RADAR.replace(",30,4,", ",") + "\"[1,2]\"")
                .is(
                        "port 025E100000B4 rssi=-52 clock=8.400317",
                        "port 025E100000C6 rssi=-64 clock=0.915006",
                        "port 025E100000D8 rssi=-81 clock=33.10045",
                        "port 02000000000A rssi=-45 clock=5.000001",
                        "port 02000000000A rssi=-45 clock=5.000001",
                        "port 02000000000A rssi=-45 clock=5.000001");
    }

    @Test
    void readsAClockThatIsPrintedSigned() {
        decode(GET_STARTED.replace("8400317", "-2147483648")).is("port 025E100000B4 rssi=-52 clock=2147.483648");
    }

    @Test
    void rejectsALineWhereverItIsCut() {
        for (int length = "CSI_DATA,".length(); length < GET_STARTED.length() - 1; length++) {
            decode(GET_STARTED.substring(0, length)).is("rejected");
        }
    }

    @Test
    void keepsOnlyTheSecondOfTwoLinesThatRanTogether() {
        decode(RADAR + "\"[1," + GET_STARTED).is("rejected", "port 025E100000B4 rssi=-52 clock=8.400317");
    }

    private static Decoded decode(String... lines) {
        return Decoded.of("esp32-csi", text(String.join("\n", lines)));
    }
}
