package org.sinkd.radio.protocol;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.sinkd.radio.Samples.hex;
import static org.sinkd.radio.Samples.join;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinkd.radio.Heard;
import org.sinkd.radio.framing.Frame;
import org.sinkd.radio.framing.Malformed;

class MacHeaderTest {
    private static final List<String> DESTINATIONS = List.of("", "", "FFFF", "1817161514131211");
    private static final List<String> SOURCES = List.of("", "", "0700", "0807060504030201");

    /** Modes are 0 absent, 2 short and 3 extended. The last two columns say which PAN ids the frame has. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            # version, destination, source, compression, destination's PAN, source's PAN
            0, 2, 2, 0, true,  true
            0, 2, 2, 1, true,  false
            0, 0, 2, 0, false, true
            1, 0, 3, 0, false, true
            1, 2, 3, 1, true,  false
            1, 3, 3, 0, true,  true
            1, 3, 3, 1, true,  false
            2, 0, 2, 0, false, true
            2, 0, 3, 1, false, false
            2, 3, 3, 0, true,  false
            2, 3, 3, 1, false, false
            2, 2, 2, 0, true,  true
            2, 2, 3, 1, true,  false
            2, 3, 2, 0, true,  true
            2, 3, 2, 1, true,  false
            """)
    void findsTheSource(int version, int to, int from, int compression, boolean toPan, boolean fromPan) {
        int control = 1 | compression << 6 | to << 10 | version << 12 | from << 14;
        String addresses = (toPan ? "CDAB" : "") + DESTINATIONS.get(to) + (fromPan ? "3412" : "") + SOURCES.get(from);
        String source = from == 2 ? "0007" : "0102030405060708";
        int pan = fromPan ? 0x1234 : toPan ? 0xABCD : MacHeader.NO_PAN;

        assertEquals(Optional.of(new MacHeader(source, pan, 42)), read(control, "2A" + addresses));
        if (version == 2) {
            assertEquals(Optional.of(new MacHeader(source, pan, Heard.NO_SEQUENCE)), read(control | 1 << 8, addresses));
        }
    }

    /** An acknowledgement, a beacon request, and a multipurpose frame. */
    @ParameterizedTest
    @ValueSource(ints = {0x0002, 0x0803, 0x8845})
    void findsNoSource(int control) {
        assertEquals(Optional.empty(), read(control, "2A CDAB FFFF 0700"));
    }

    /** Two reserved modes, a reserved version, compression with one address, and a frame that is cut short. */
    @ParameterizedTest
    @ValueSource(ints = {0x4841, 0x8441, 0xB841, 0x8041, 0xC841})
    void refusesAnInvalidFrame(int control) {
        assertThrows(Malformed.class, () -> read(control, "2A CDAB FFFF 0700"));
    }

    private static Optional<MacHeader> read(int control, String rest) {
        byte[] bytes = join(new byte[] {(byte) control, (byte) (control >> 8)}, hex(rest));
        return MacHeader.read(new Frame(bytes, 0, bytes.length));
    }
}
