package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class MauwbDecoderTest {
    @Test
    void readsRangesAndAnchorIds() {
        decode("tid:0,mask:01,seq:205,range:(90,0,0,0,0,0,0,0),ancid:(0,-1,-1,-1,-1,-1,-1,-1)")
                .is("0 0 range=0.9 seq=205");
        decode("tid:1,mask:80,seq:65,range:(0,0,0,0,0,0,0,107),ancid:(-1,-1,-1,-1,-1,-1,-1,7)")
                .is("7 1 range=1.07 seq=65");
    }

    @Test
    void takesTheSlotForTheAnchorOnOlderFirmware() {
        decode("tid:3,mask:06,seq:1,range:(0,250,31,0,0,0,0,0),rssi:(0.00,-77.93,0.00,0.00,0.00,0.00,0.00,0.00)")
                .is("1 3 rssi=-77.93 range=2.5 seq=1", "2 3 range=0.31 seq=1");
    }

    @Test
    void readsBothTails() {
        decode(
                        "tid:3,mask:02,seq:1,range:(0,250,0,0,0,0,0,0),rssi:(0,-80.5,0,0,0,0,0,0),ancid:(-1,9,-1,-1,-1,-1,-1,-1)")
                .is("9 3 rssi=-80.5 range=2.5 seq=1");
    }

    @Test
    void needsAMaskBitARangeAndAnAnchor() {
        decode("tid:0,mask:06,seq:1,range:(90,0,70,0,0,0,0,0),ancid:(0,1,-1,-1,-1,-1,-1,-1)")
                .is();
    }

    @Test
    void rejectsALineThatLostASlot() {
        decode("tid:0,mask:01,seq:1,range:(90,0,0,0,0,0,0),ancid:(0,-1,-1,-1,-1,-1,-1,-1)")
                .is("rejected");
    }

    private static Decoded decode(String fields) {
        return Decoded.of("mauwb", text("AT+RANGE=" + fields + "\r\n"));
    }
}
