/* Encodes version 1 of the sinkd protocol, which README.md specifies.
 * C99, with no allocation, floating point, global state or calls to the C library. */
#ifndef SINKD_H
#define SINKD_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most bytes that a frame takes on the wire; a larger buffer is not used. */
#define SINKD_MAX_WIRE 256

/* A buffer of this size holds any one report or heartbeat. */
#define SINKD_MIN_WIRE 52

typedef struct {
    uint64_t value;
    uint8_t size; /* bytes: 2, 6 or 8; or 0 for none */
} sinkd_address;

sinkd_address sinkd_address16(uint16_t value);
sinkd_address sinkd_address48(uint64_t value);
sinkd_address sinkd_address64(uint64_t value);

/* As an anchor, the one that the site file gives the port. As a tag, an unlabelled emitter. */
sinkd_address sinkd_no_address(void);

/* The bits of sinkd_report.has. */
enum {
    SINKD_RSSI = 1 << 0,
    SINKD_AZIMUTH = 1 << 1,
    SINKD_ELEVATION = 1 << 2,
    SINKD_RANGE = 1 << 3,
    SINKD_TIME_OF_FLIGHT = 1 << 4
};

typedef struct {
    sinkd_address tag;
    uint8_t has;               /* which of the five values were measured */
    int32_t age_ms;            /* from the measurement to the sending of the frame */
    int16_t rssi_cdbm;         /* hundredths of a dBm */
    int16_t azimuth_cdeg;      /* hundredths of a degree, counter-clockwise seen from above */
    int16_t elevation_cdeg;    /* hundredths of a degree, above the horizontal */
    int32_t range_mm;          /* from the anchor to the tag */
    int32_t time_of_flight_ps; /* one way: half of a round trip */
} sinkd_report;

/* A frame being built. Its members are private. */
typedef struct {
    uint8_t *buffer;
    size_t limit;
    size_t length;
} sinkd_frame;

/* Starts a frame in the buffer, whose size bounds the frame's. Add one to the sequence for each
 * frame of an anchor. Fails if the buffer cannot hold even an empty frame, or the address has a
 * wrong size; the calls below then fail too. */
bool sinkd_begin(sinkd_frame *frame, uint8_t *buffer, size_t size, uint16_t sequence,
                 sinkd_address anchor);

/* Fails, leaving the frame as it was, if the report does not fit or its tag has a wrong size. */
bool sinkd_add_report(sinkd_frame *frame, const sinkd_report *report);

/* A negative battery or uptime is left out. Fails as sinkd_add_report does. */
bool sinkd_add_heartbeat(sinkd_frame *frame, int8_t battery_percent, int32_t uptime_s);

/* Ends the frame, and returns how many of the buffer's bytes to send; 0 if none was begun. */
size_t sinkd_finish(sinkd_frame *frame);

/* For a relay: adds the time for which it held a finished frame, in place. The frame includes its
 * two zeros, and keeps its length. Fails if the frame is damaged: drop it then. */
bool sinkd_add_delay(uint8_t *wire, size_t length, uint32_t held_ms);

#ifdef __cplusplus
}
#endif

#endif
