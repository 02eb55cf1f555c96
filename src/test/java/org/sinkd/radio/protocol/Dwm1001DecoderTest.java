package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Decoded;

class Dwm1001DecoderTest {
    private static final String SYSTEM_INFO = "[000351.430 INF] uwb0: panid=x1234 addr=xDECA000000005506\r\n";
    private static final String ONE_RANGE = "DIST,1,AN0,1151,5.00,8.00,2.25,6.44\r\n";

    @Test
    void readsLec() {
        decode("DIST,3,AN0,1151,5.00,8.00,2.25,6.44,AN1,0CA8,0.00,8.00,2.25,6.50,AN2,111C,5.00,0.00,2.25,3.24,"
                        + "POS,2.55,2.01,1.71,98\r\nDIST,0\r\n")
                .is("1151 port range=6.44", "0CA8 port range=6.5", "111C port range=3.24");
    }

    @Test
    void readsLes() {
        decode("dwm> 1151[5.00,8.00,2.25]=6.48 0CA8[0.00,8.00,2.25]=6.51 111C[5.00,0.00,2.25]=3.18 le_us=2576"
                        + " est[2.57,1.98,1.68,100]\r\n0ca8[0.00,-8.00,2.25]=1.5 \r\n")
                .is("1151 port range=6.48", "0CA8 port range=6.51", "111C port range=3.18", "0CA8 port range=1.5");
    }

    @Test
    void learnsTheTagsIdUnlessTheBlockGivesOne() {
        decode(SYSTEM_INFO + "dwm> le" + ONE_RANGE).is("1151 5506 range=6.44");
        decode(SYSTEM_INFO + ONE_RANGE, "tag=cart").is("1151 cart range=6.44");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DIST,2,AN0,1151,5.00,8.00,2.25,6.44",
                "DIST,1,AN0,1151,5.00,8.00,2.25,6.44,AN1,0CA8,0.00,8.00,2.25,6.50",
                "DIST,2,AN0,1151,5.00,8.00,2.25,6.44,AN2,111C,5.00,0.00,2.25,3.24",
                "1151[5.00,8.00,2.25]=6.480CA8[0.00,8.00,2.25]=6.51"
            })
    void rejectsASplicedLineWhole(String line) {
        decode(line).is("rejected");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POS,2.57,2.00,1.67,97",
                "lePOS,0,0200,0.08,3.25,-1.05,58,x0D",
                "POS,0,0200,nan,nan,nan,0,x0D",
                "[000969.170 INF] loc_data: 1\r\n 0) 0200[0.46,0.50,0.00,56,x0D]"
            })
    void explainsPositionsWithoutRanges(String lines) {
        decode(lines).is("advice: the DWM1001 sends positions but no ranges");
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("dwm1001", text(lines), keys);
    }
}
