package org.sinkd.demo;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * What a process has used so far, as Linux accounts for it.
 *
 * @param time when this was read, in seconds on the monotonic clock
 * @param cpu in seconds
 * @param peakResident in bytes
 * @param written the bytes that it has caused to be written to disks, in whole pages
 */
record Usage(double time, double cpu, long peakResident, long written) {
    static Usage of(Process process) throws IOException {
        Path proc = Path.of("/proc", String.valueOf(process.pid()));
        Duration cpu = process.info().totalCpuDuration().orElseThrow(() -> new IOException("the daemon has ended"));
        return new Usage(
                System.nanoTime() / 1e9,
                cpu.toMillis() / 1e3,
                1024 * field(proc.resolve("status"), "VmHWM:"),
                field(proc.resolve("io"), "write_bytes:"));
    }

    /** The share of one core that was used since then. */
    double coresSince(Usage earlier) {
        return (cpu - earlier.cpu) / (time - earlier.time);
    }

    /** The rate of writing since then, in bytes a day. */
    double dailyWritesSince(Usage earlier) {
        return (written - earlier.written)
                / (time - earlier.time)
                * Duration.ofDays(1).toSeconds();
    }

    private static long field(Path file, String name) throws IOException {
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(name)) {
                return Long.parseLong(line.replaceAll("\\D", ""));
            }
        }
        throw new IOException(file + " lacks " + name);
    }
}
