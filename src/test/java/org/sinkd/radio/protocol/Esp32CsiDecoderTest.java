package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class Esp32CsiDecoderTest {
    private static final String GET_STARTED =
            "CSI_DATA,0,02:00:00:00:00:01,-30,11,1,6,1,0,1,0,1,0,0,-93,0,13,2,2751923,0,67,0,128,1,\"[67,48,4,0]\"";
    private static final String RADAR =
            "CSI_DATA,3,5120,0,unknown,02:00:00:00:00:0a,-45,11,1,6,1,0,1,0,1,0,0,-93,0,13,2,"
                    + "5000001,0,67,0,30,4,104,0,";

    @Test
    void knowsEachLayoutByItsColumns() {
        decode(
                        "type,seq,mac,rssi,rate,noise_floor,local_timestamp,len,CSI_DATA",
                        "I (3931) wifi:connected",
                        GET_STARTED,
                        "CSI_DATA,7,1a:00:00:00:00:00,-23,11,-96,32,4,11,372852,47,0,256,0,\"[0,0,-6]\"",
                        "CSI_DATA,AP,02:00:00:00:00:01,-73,11,1,0,1,1,1,0,0,0,0,-93,0,1,1,80272146,0,101,0,0,80.363225,"
                                + "384,[101 -48 5 ]",
                        RADAR + "\"[1,2]\"",
                        RADAR + "AAEC/w+A".repeat(18),
                        RADAR.replace(",30,4,", ",") + "\"[1,2]\"")
                .is(
                        "port 020000000001 rssi=-30 clock=2.751923",
                        "port 1A0000000000 rssi=-23 clock=0.372852",
                        "port 020000000001 rssi=-73 clock=80.272146",
                        "port 02000000000A rssi=-45 clock=5.000001",
                        "port 02000000000A rssi=-45 clock=5.000001",
                        "port 02000000000A rssi=-45 clock=5.000001");
    }

    @Test
    void readsAClockThatIsPrintedSigned() {
        decode(GET_STARTED.replace("2751923", "-2147483648")).is("port 020000000001 rssi=-30 clock=2147.483648");
    }

    @Test
    void rejectsALineWhereverItIsCut() {
        for (int length = "CSI_DATA,".length(); length < GET_STARTED.length() - 1; length++) {
            decode(GET_STARTED.substring(0, length)).is("rejected");
        }
    }

    @Test
    void keepsOnlyTheSecondOfTwoLinesThatRanTogether() {
        decode(RADAR + "\"[1," + GET_STARTED).is("rejected", "port 020000000001 rssi=-30 clock=2.751923");
    }

    private static Decoded decode(String... lines) {
        return Decoded.of("esp32-csi", text(String.join("\n", lines)));
    }
}
