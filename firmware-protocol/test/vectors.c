/* Prints the name and the bytes of each vector in vectors.toml that this encoder can make. */
#include "../sinkd.h"

#include <stdio.h>

static uint8_t buffer[SINKD_MAX_WIRE];
static sinkd_frame frame;

static void begin(uint16_t sequence, sinkd_address anchor) {
    sinkd_begin(&frame, buffer, sizeof buffer, sequence, anchor);
}

static void add(sinkd_report report) {
    sinkd_add_report(&frame, &report);
}

static void print(const char *name, size_t length) {
    printf("%s", name);
    for (size_t i = 0; i < length; i++) {
        printf(" %02X", buffer[i]);
    }
    printf("\n");
}

int main(void) {
    const sinkd_report rssi = {.tag = sinkd_address16(7), .has = SINKD_RSSI, .rssi_cdbm = -6050};
    size_t length;

    begin(1, sinkd_address16(0xA1));
    add(rssi);
    length = sinkd_finish(&frame);
    print("rssi", length);

    sinkd_add_delay(buffer, length, 100);
    sinkd_add_delay(buffer, length, 200);
    print("relayed", length);

    sinkd_add_delay(buffer, length, 4000000000);
    print("longest-delay", length);

    begin(0xFFFF, sinkd_address48(0x0200000000A1));
    add((sinkd_report){.tag = sinkd_address48(0x020000000007),
                       .has = SINKD_RSSI | SINKD_AZIMUTH | SINKD_ELEVATION,
                       .age_ms = 120,
                       .rssi_cdbm = -6900,
                       .azimuth_cdeg = -1625,
                       .elevation_cdeg = 100});
    add((sinkd_report){.tag = sinkd_address64(0x0013A20012345678),
                       .has = SINKD_RANGE,
                       .age_ms = 1500,
                       .range_mm = 41250});
    print("batch", sinkd_finish(&frame));

    begin(2, sinkd_address64(0xDECA000000001151));
    add((sinkd_report){
        .tag = sinkd_address16(0x200), .has = SINKD_TIME_OF_FLIGHT, .time_of_flight_ps = 10000});
    print("time-of-flight", sinkd_finish(&frame));

    begin(3, sinkd_no_address());
    add((sinkd_report){.tag = sinkd_no_address(), .has = SINKD_RSSI, .rssi_cdbm = -2700});
    print("unnamed", sinkd_finish(&frame));

    begin(4, sinkd_address16(0xA1));
    sinkd_add_heartbeat(&frame, 87, 86400);
    print("heartbeat", sinkd_finish(&frame));
    return 0;
}
