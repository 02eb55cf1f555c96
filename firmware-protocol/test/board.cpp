// As much of an Arduino as the example needs. Runs it for 5 s, and prints in hex what it sends.
#include <cstdint>
#include <cstdio>

namespace {
const uint8_t A0 = 14;
uint32_t now;

uint32_t millis() {
    return now;
}

int analogRead(uint8_t) {
    return 590;
}

struct {
    void begin(unsigned long) {
    }

    void write(const uint8_t *bytes, size_t length) {
        for (size_t i = 0; i < length; i++) {
            std::printf("%02X", bytes[i]);
        }
    }
} Serial;
} // namespace

#include "../examples/Anchor/Anchor.ino"

int main() {
    setup();
    for (now = 0; now <= 5000; now++) {
        loop();
    }
}
