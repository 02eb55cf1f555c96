package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Decoded;

class Dwm1001DecoderTest {
    private static final String SYSTEM_INFO = "[000351.430 INF] uwb0: panid=x1234 addr=xDECA000000005506\r\n";
    private static final String ONE_RANGE = "DIST,1,AN0,4A10,0.40,6.10,2.70,4.17\r\n";

    @Test
    void readsLec() {
        decode("DIST,3,AN0,4A10,0.40,6.10,2.70,4.17,AN1,0B3E,7.30,6.10,2.70,5.80,AN2,92D7,7.30,0.20,1.90,4.93,"
                        + "POS,3.02,2.87,1.10,64\r\nDIST,0\r\n")
                .is("4A10 port range=4.17", "0B3E port range=5.8", "92D7 port range=4.93");
    }

    @Test
    void readsLes() {
        decode("dwm> 4A10[0.40,6.10,2.70]=4.21 0B3E[7.30,6.10,2.70]=5.76 92D7[7.30,0.20,1.90]=4.88 le_us=1830"
                        + " est[3.05,2.90,1.12,71]\r\n0b3e[7.30,-6.10,2.70]=1.5 \r\n")
                .is("4A10 port range=4.21", "0B3E port range=5.76", "92D7 port range=4.88", "0B3E port range=1.5");
    }

    @Test
    void learnsTheTagsIdUnlessTheBlockGivesOne() {
        decode(SYSTEM_INFO + "dwm> le" + ONE_RANGE).is("4A10 5506 range=4.17");
        decode(SYSTEM_INFO + ONE_RANGE, "tag=cart").is("4A10 cart range=4.17");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "DIST,2,AN0,4A10,0.40,6.10,2.70,4.17",
                "DIST,1,AN0,4A10,0.40,6.10,2.70,4.17,AN1,0B3E,7.30,6.10,2.70,5.80",
                "DIST,2,AN0,4A10,0.40,6.10,2.70,4.17,AN2,92D7,7.30,0.20,1.90,4.93",
                "4A10[0.40,6.10,2.70]=4.210B3E[7.30,6.10,2.70]=5.76"
            })
    void rejectsASplicedLineWhole(String line) {
        decode(line).is("rejected");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POS,3.04,2.88,1.09,66",
                "lePOS,0,C41F,1.62,0.75,-0.30,49,x03",
                "POS,1,C41F,nan,nan,nan,0,x04",
                "[000042.510 INF] loc_data: 1\r\n 0) C41F[1.60,0.77,0.20,52,x05]"
            })
    void explainsPositionsWithoutRanges(String lines) {
        decode(lines).is("advice: the DWM1001 sends positions but no ranges");
    }

    private static Decoded decode(String lines, String... keys) {
        return Decoded.of("dwm1001", text(lines), keys);
    }
}
