package org.sinkd.radio.protocol;

import java.util.List;

/** The constants of the {@code sinkd} protocol, which firmware-protocol/README.md specifies. */
final class SinkdFormat {
    static final int VERSION = 1;

    /** The version, sequence and delay. */
    static final int HEADER = 5;

    static final int CRC = 2;

    /** A field's key is its id, then three bits that index this. The last code means that a length byte follows. */
    static final List<Integer> SIZES = List.of(0, 1, 2, 3, 4, 6, 8);

    static final int SIZE_BITS = 3;
    static final int LONGEST_NUMBER = 4;

    static final int ANCHOR = 1;
    static final int AGE = 2;
    static final int RSSI = 3;
    static final int AZIMUTH = 4;
    static final int ELEVATION = 5;
    static final int RANGE = 6;
    static final int TIME_OF_FLIGHT = 7;
    static final int BATTERY = 8;
    static final int UPTIME = 9;

    /** This id and all above it begin a record. */
    static final int REPORT = 24;

    static final int HEARTBEAT = 25;

    static final double PER_DB = 100;
    static final double PER_DEGREE = 100;
    static final double PER_METRE = 1000;
    static final double PER_SECOND = 1000;
    static final double METRES_PER_PICOSECOND = 299_792_458e-12;

    private SinkdFormat() {}

    static boolean isAddressSize(int bytes) {
        return bytes == 2 || bytes == 6 || bytes == 8;
    }
}
