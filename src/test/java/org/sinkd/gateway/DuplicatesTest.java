package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sinkd.radio.Heard.NO_SEQUENCE;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinkd.core.Report;

class DuplicatesTest {
    private final Duplicates duplicates = new Duplicates();

    @Test
    void aStillTagsEqualReadingsOnOnePathAllCount() {
        assertFalse(isCopy("usb", 0, NO_SEQUENCE));
        assertFalse(isCopy("usb", 0.1, NO_SEQUENCE));
    }

    @Test
    void eachReportCancelsOneCopyOnEachOtherPath() {
        assertFalse(isCopy("usb", 0, NO_SEQUENCE));
        assertTrue(isCopy("tcp", 0.3, NO_SEQUENCE));
        assertTrue(isCopy("mqtt", 0.4, NO_SEQUENCE));
        assertFalse(isCopy("tcp", 0.5, NO_SEQUENCE));
    }

    @Test
    void otherSequenceNumbersOrDistantTimesAreOtherReports() {
        assertFalse(isCopy("usb", 0, 7));
        assertFalse(isCopy("tcp", 0, 8));
        assertFalse(isCopy("tcp", Duplicates.WINDOW + 1, 7));
    }

    @Test
    void aNumberedCopyIsKnownHoweverItsAddressIsTypedOrItsValueRounded() {
        assertFalse(duplicates.isCopy(
                new Arrival(Report.ofRssi(0, "a", "00:AB", -60.001), "usb", 7, Arrival.Status.FRESH)));
        assertTrue(
                duplicates.isCopy(new Arrival(Report.ofRssi(1, "a", "0x00ab", -60), "tcp", 7, Arrival.Status.FRESH)));
    }

    @Test
    void aSecondOfAThousandTagsIsRemembered() {
        for (String path : new String[] {"usb", "tcp"}) {
            long copies = IntStream.range(0, 8000)
                    .mapToObj(i -> Report.ofRssi(i / 8000.0, "a" + i % 8, "t" + i / 8, -60))
                    .filter(report -> duplicates.isCopy(new Arrival(report, path, NO_SEQUENCE, Arrival.Status.FRESH)))
                    .count();
            assertEquals(path.equals("usb") ? 0 : 8000, copies);
        }
    }

    private boolean isCopy(String path, double time, int sequence) {
        return duplicates.isCopy(new Arrival(Report.ofRssi(time, "a", "t", -60), path, sequence, Arrival.Status.FRESH));
    }
}
