// An anchor on the sink's USB. It runs on a bare board, where a potentiometer on A0 stands in for
// the radio, so that you can see reports in `sinkd probe` before you write hear() for yours.
#include <sinkd.h>

const uint16_t ANCHOR = 0x00A1;
const uint32_t REPORT_EVERY_MS = 200;
const uint32_t HEARTBEAT_EVERY_MS = 5000;

uint8_t buffer[SINKD_MIN_WIRE];
uint16_t sequence;
uint32_t lastReport;
uint32_t lastHeartbeat;

// Fills in the report if a tag has been heard.
bool hear(sinkd_report &report) {
    if (millis() - lastReport < REPORT_EVERY_MS) {
        return false;
    }
    lastReport = millis();
    report.tag = sinkd_address16(0x0007);
    report.has = SINKD_RSSI;
    report.rssi_cdbm = static_cast<int16_t>(-9000 + 5 * analogRead(A0));
    return true;
}

void setup() {
    Serial.begin(115200);
}

void loop() {
    sinkd_frame frame;
    sinkd_report report = {};
    if (hear(report)) {
        sinkd_begin(&frame, buffer, sizeof buffer, sequence++, sinkd_address16(ANCHOR));
        sinkd_add_report(&frame, &report);
        Serial.write(buffer, sinkd_finish(&frame));
    }
    if (millis() - lastHeartbeat >= HEARTBEAT_EVERY_MS) {
        lastHeartbeat = millis();
        sinkd_begin(&frame, buffer, sizeof buffer, sequence++, sinkd_address16(ANCHOR));
        sinkd_add_heartbeat(&frame, -1, static_cast<int32_t>(millis() / 1000)); // no battery
        Serial.write(buffer, sinkd_finish(&frame));
    }
}
