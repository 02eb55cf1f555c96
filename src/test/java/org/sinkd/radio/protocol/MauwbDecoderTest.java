package org.sinkd.radio.protocol;

import static org.sinkd.radio.Samples.text;

import org.junit.jupiter.api.Test;
import org.sinkd.radio.Decoded;

class MauwbDecoderTest {
    @Test
    void readsRangesAndAnchorIds() {
        decode("tid:12,mask:05,seq:148,range:(436,0,1208,0,0,0,0,0),ancid:(0,-1,2,-1,-1,-1,-1,-1)")
                .is("0 12 range=4.36 seq=148", "2 12 range=12.08 seq=148");
        decode("tid:63,mask:A0,seq:3,range:(0,0,0,0,0,58,0,775),ancid:(-1,-1,-1,-1,-1,5,-1,15)")
                .is("5 63 range=0.58 seq=3", "15 63 range=7.75 seq=3");
    }

    @Test
    void takesTheSlotForTheAnchorOnOlderFirmware() {
        decode("tid:3,mask:06,seq:1,range:(0,250,31,0,0,0,0,0),rssi:(0.00,-82.41,0.00,0.00,0.00,0.00,0.00,0.00)")
                .is("1 3 rssi=-82.41 range=2.5 seq=1", "2 3 range=0.31 seq=1");
    }

    @Test
    void readsBothTails() {
        decode(
                        "tid:3,mask:02,seq:1,range:(0,250,0,0,0,0,0,0),rssi:(0,-80.5,0,0,0,0,0,0),ancid:(-1,9,-1,-1,-1,-1,-1,-1)")
                .is("9 3 rssi=-80.5 range=2.5 seq=1");
    }

    @Test
    void needsAMaskBitARangeAndAnAnchor() {
        decode("tid:0,mask:06,seq:1,range:(184,0,70,0,0,0,0,0),ancid:(0,1,-1,-1,-1,-1,-1,-1)")
                .is();
    }

    @Test
    void rejectsALineThatLostASlot() {
        decode("tid:4,mask:04,seq:1,range:(0,0,312,0,0,0,0),ancid:(-1,-1,2,-1,-1,-1,-1,-1)")
                .is("rejected");
    }

    private static Decoded decode(String fields) {
        return Decoded.of("mauwb", text("AT+RANGE=" + fields + "\r\n"));
    }
}
