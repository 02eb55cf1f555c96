package org.sinkd.radio;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.sinkd.site.RadioSettings;

/**
 * An operation is one second of a saturated 921,600-baud port, so the score is how many such ports a core could decode.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class DecoderBenchmark {
    /** Ten bits to the byte. */
    private static final int BYTES_PER_SECOND = 92_160;

    /** About what one read of a busy port brings. */
    private static final int CHUNK = 512;

    @Param({
        "sinkd",
        "csv",
        "ublox",
        "xbee",
        "xbee-escaped",
        "nrf-sniffer",
        "sensniff",
        "tinyos",
        "dwm1001",
        "mauwb",
        "esp32-csi",
        "esp32-ftm",
        "pcap"
    })
    public String protocol;

    private byte[] stream;

    @Setup
    public void record() {
        int frames = Samples.FRAMES;
        do {
            stream = Samples.stream(protocol, frames);
            frames *= 2;
        } while (stream.length < BYTES_PER_SECOND);
    }

    /** With a new decoder each time, to which the frames are not repeats. */
    @Benchmark
    public void decode(Blackhole reports) {
        Decoder decoder = Protocols.named(protocol).decoder(RadioSettings.of("port", protocol), reports::consume);
        for (int offset = 0; offset < BYTES_PER_SECOND; offset += CHUNK) {
            decoder.accept(stream, offset, CHUNK);
        }
    }
}
