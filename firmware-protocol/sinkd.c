#include "sinkd.h"

enum { VERSION = 1 };

/* Offsets in the buffer. A zero and the first COBS code precede the frame. */
enum { CODE_AT = 1, FRAME_AT = 2, DELAY_AT = 5, FIELDS_AT = 7 };

/* The CRC and the closing zero. */
enum { TRAILER = 3 };

enum field {
    ANCHOR = 1,
    AGE = 2,
    RSSI = 3,
    AZIMUTH = 4,
    ELEVATION = 5,
    RANGE = 6,
    TIME_OF_FLIGHT = 7,
    BATTERY = 8,
    UPTIME = 9,
    REPORT = 24,
    HEARTBEAT = 25
};

static sinkd_address address(uint64_t value, uint8_t size) {
    sinkd_address made = {value, size};
    return made;
}

sinkd_address sinkd_address16(uint16_t value) {
    return address(value, 2);
}

sinkd_address sinkd_address48(uint64_t value) {
    return address(value, 6);
}

sinkd_address sinkd_address64(uint64_t value) {
    return address(value, 8);
}

sinkd_address sinkd_no_address(void) {
    return address(0, 0);
}

static bool is_valid(sinkd_address given) {
    return given.size == 0 || given.size == 2 || given.size == 6 || given.size == 8;
}

static void store(uint8_t *bytes, uint64_t value, uint8_t size) {
    while (size > 0) {
        bytes[--size] = (uint8_t)value;
        value >>= 8;
    }
}

/* Past the limit this only counts, and keep_if_it_fits then takes the record back. */
static void put(sinkd_frame *frame, uint64_t value, uint8_t size) {
    if (frame->length + size <= frame->limit) {
        store(frame->buffer + frame->length, value, size);
    }
    frame->length += size;
}

static void put_field(sinkd_frame *frame, enum field id, uint64_t value, uint8_t size) {
    unsigned size_code = size == 8 ? 6 : size == 6 ? 5 : size;
    put(frame, (unsigned)id << 3 | size_code, 1);
    put(frame, value, size);
}

/* In the fewest bytes that hold it. */
static void put_number(sinkd_frame *frame, enum field id, int32_t value) {
    uint32_t magnitude = value < 0 ? ~(uint32_t)value : (uint32_t)value;
    uint8_t size = 1;
    for (; magnitude > 0x7F; magnitude >>= 8) {
        size++;
    }
    put_field(frame, id, (uint32_t)value, size);
}

static bool keep_if_it_fits(sinkd_frame *frame, size_t length_before) {
    if (frame->length > frame->limit) {
        frame->length = length_before;
        return false;
    }
    return true;
}

static uint16_t crc(const uint8_t *bytes, size_t length) {
    uint16_t sum = 0xFFFF;
    for (size_t i = 0; i < length; i++) {
        sum ^= (uint16_t)((unsigned)bytes[i] << 8);
        for (uint8_t bit = 0; bit < 8; bit++) {
            sum = (uint16_t)((unsigned)sum << 1 ^ (sum & 0x8000u ? 0x1021u : 0u));
        }
    }
    return sum;
}

/* Appends the CRC to fields that stop at `end`, and replaces each zero by the distance to the
 * next. No frame is long enough to need COBS's other rule. */
static size_t seal(uint8_t *buffer, size_t end) {
    size_t next_zero = end + 2;
    store(buffer + end, crc(buffer + FRAME_AT, end - FRAME_AT), 2);
    buffer[0] = buffer[CODE_AT] = buffer[next_zero] = 0;
    for (size_t i = next_zero - 1; i >= CODE_AT; i--) {
        if (buffer[i] == 0) {
            buffer[i] = (uint8_t)(next_zero - i);
            next_zero = i;
        }
    }
    return end + TRAILER;
}

/* Puts the zeros back, and checks the CRC. */
static bool unseal(uint8_t *wire, size_t length) {
    size_t at = CODE_AT;
    while (at < length - 1 && wire[at] != 0) {
        uint8_t distance = wire[at];
        wire[at] = 0;
        at += distance;
    }
    return at == length - 1 && crc(wire + FRAME_AT, at - FRAME_AT) == 0;
}

bool sinkd_begin(sinkd_frame *frame, uint8_t *buffer, size_t size, uint16_t sequence,
                 sinkd_address anchor) {
    size_t usable = size < SINKD_MAX_WIRE ? size : SINKD_MAX_WIRE;
    frame->buffer = buffer;
    frame->limit = usable > TRAILER && is_valid(anchor) ? usable - TRAILER : 0;
    frame->length = FRAME_AT;
    put(frame, VERSION, 1);
    put(frame, sequence, 2);
    put(frame, 0, 2);
    if (anchor.size > 0) {
        put_field(frame, ANCHOR, anchor.value, anchor.size);
    }
    if (!keep_if_it_fits(frame, 0)) {
        frame->limit = 0;
    }
    return frame->limit > 0;
}

bool sinkd_add_report(sinkd_frame *frame, const sinkd_report *report) {
    size_t before = frame->length;
    if (!is_valid(report->tag)) {
        return false;
    }
    put_field(frame, REPORT, report->tag.value, report->tag.size);
    if (report->age_ms > 0) {
        put_number(frame, AGE, report->age_ms);
    }
    if (report->has & SINKD_RSSI) {
        put_number(frame, RSSI, report->rssi_cdbm);
    }
    if (report->has & SINKD_AZIMUTH) {
        put_number(frame, AZIMUTH, report->azimuth_cdeg);
    }
    if (report->has & SINKD_ELEVATION) {
        put_number(frame, ELEVATION, report->elevation_cdeg);
    }
    if (report->has & SINKD_RANGE) {
        put_number(frame, RANGE, report->range_mm);
    }
    if (report->has & SINKD_TIME_OF_FLIGHT) {
        put_number(frame, TIME_OF_FLIGHT, report->time_of_flight_ps);
    }
    return keep_if_it_fits(frame, before);
}

bool sinkd_add_heartbeat(sinkd_frame *frame, int8_t battery_percent, int32_t uptime_s) {
    size_t before = frame->length;
    put_field(frame, HEARTBEAT, 0, 0);
    if (battery_percent >= 0) {
        put_number(frame, BATTERY, battery_percent);
    }
    if (uptime_s >= 0) {
        put_number(frame, UPTIME, uptime_s);
    }
    return keep_if_it_fits(frame, before);
}

size_t sinkd_finish(sinkd_frame *frame) {
    size_t length = frame->limit > 0 ? seal(frame->buffer, frame->length) : 0;
    frame->limit = 0;
    return length;
}

bool sinkd_add_delay(uint8_t *wire, size_t length, uint32_t held_ms) {
    if (length < FIELDS_AT + TRAILER || length > SINKD_MAX_WIRE || !unseal(wire, length) ||
        wire[FRAME_AT] != VERSION) {
        return false;
    }
    uint32_t delay = (uint32_t)wire[DELAY_AT] << 8 | wire[DELAY_AT + 1];
    store(wire + DELAY_AT, held_ms < 0xFFFF - delay ? delay + held_ms : 0xFFFF, 2);
    seal(wire, length - TRAILER);
    return true;
}
