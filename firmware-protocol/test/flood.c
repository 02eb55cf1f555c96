/* Fills buffers of every size with seeded random reports. Prints each report that fitted as
 * "report TAG AGE RSSI AZIMUTH ELEVATION RANGE", with - for a missing value, and each frame as
 * "frame HEX". Exits with an error if the encoder breaks a promise of sinkd.h. */
#include "../sinkd.h"

#include <assert.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { LARGEST_BUFFER = 300, UNTOUCHED = 0xA5 };

static uint32_t random_bits(void) {
    static uint32_t state = 1;
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state;
}

/* As likely to be short as long. */
static int32_t random_number(unsigned most_bits) {
    unsigned bits = 1 + random_bits() % most_bits;
    int32_t magnitude = (int32_t)(random_bits() >> (32 - bits));
    return random_bits() % 2 ? magnitude : -magnitude - 1;
}

static sinkd_report random_report(void) {
    static const uint8_t sizes[] = {2, 6, 8};
    sinkd_report report = {0};
    report.tag.size = sizes[random_bits() % 3];
    report.tag.value = random_bits() * UINT64_C(0x9E3779B97F4A7C15) >> (64 - 8 * report.tag.size);
    report.has = (uint8_t)(1 + random_bits() % 15);
    report.age_ms = random_number(31) & INT32_MAX;
    report.rssi_cdbm = (int16_t)random_number(15);
    report.azimuth_cdeg = (int16_t)random_number(15);
    report.elevation_cdeg = (int16_t)random_number(15);
    report.range_mm = random_number(31);
    return report;
}

static void print_value(int measured, int32_t value) {
    if (measured) {
        printf(" %" PRId32, value);
    } else {
        printf(" -");
    }
}

static void fill(sinkd_frame *frame) {
    for (sinkd_report next = random_report(); sinkd_add_report(frame, &next);
         next = random_report()) {
        printf("report %0*" PRIX64 " %" PRId32, 2 * next.tag.size, next.tag.value, next.age_ms);
        print_value(next.has & SINKD_RSSI, next.rssi_cdbm);
        print_value(next.has & SINKD_AZIMUTH, next.azimuth_cdeg);
        print_value(next.has & SINKD_ELEVATION, next.elevation_cdeg);
        print_value(next.has & SINKD_RANGE, next.range_mm);
        printf("\n");
    }
}

static void check_edges(void) {
    const sinkd_report longest = {sinkd_address64(1), 0xFF,      INT32_MAX, INT16_MIN,
                                  INT16_MIN,          INT16_MIN, INT32_MIN, INT32_MIN};
    const sinkd_report misaddressed = {.tag = {1, 3}, .has = SINKD_RSSI};
    uint8_t buffer[SINKD_MIN_WIRE];
    sinkd_frame frame;

    assert(!sinkd_begin(&frame, buffer, sizeof buffer, 0, misaddressed.tag));
    assert(!sinkd_add_heartbeat(&frame, 1, 1) && sinkd_finish(&frame) == 0);

    assert(sinkd_begin(&frame, buffer, sizeof buffer, 0, sinkd_address64(1)));
    assert(!sinkd_add_report(&frame, &misaddressed));
    assert(sinkd_add_report(&frame, &longest));
    assert(sinkd_finish(&frame) == SINKD_MIN_WIRE);
    assert(sinkd_finish(&frame) == 0);

    for (size_t damaged = 1; damaged < sizeof buffer - 1; damaged++) {
        uint8_t copy[sizeof buffer];
        memcpy(copy, buffer, sizeof copy);
        copy[damaged] ^= 0x10;
        assert(!sinkd_add_delay(copy, sizeof copy, 1));
    }
}

int main(void) {
    check_edges();
    for (uint16_t size = 0; size < LARGEST_BUFFER; size++) {
        uint8_t buffer[LARGEST_BUFFER];
        sinkd_frame frame;
        memset(buffer, UNTOUCHED, sizeof buffer);
        bool begun = sinkd_begin(&frame, buffer, size, size, sinkd_address16(0xA1));
        fill(&frame);
        size_t length = sinkd_finish(&frame);
        assert(begun == (length > 0) && length <= size && length <= SINKD_MAX_WIRE);
        for (size_t i = size; i < sizeof buffer; i++) {
            assert(buffer[i] == UNTOUCHED);
        }
        printf("frame ");
        for (size_t i = 0; i < length; i++) {
            printf("%02X", buffer[i]);
        }
        printf("\n");
    }
    return 0;
}
