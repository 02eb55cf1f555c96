package org.sinkd.radio.port;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.testing.Pty;

/** On a mock of /dev/serial and /proc. */
class DevicesTest {
    @TempDir
    Path root;

    @Test
    void prefersAnIdThenAPathThenTheKernelsName() throws IOException {
        Devices devices = new Devices(root);
        Path device = Files.createFile(root.resolve("ttyUSB0"));
        link("dev/serial/by-id/usb-unplugged", root.resolve("ttyUSB1"));
        assertEquals(device, devices.stablePath(device));

        Path byPath = link("dev/serial/by-path/platform-usb-0:1.2", device);
        assertEquals(byPath, devices.stablePath(device));

        Path byId = link("dev/serial/by-id/usb-FTDI", device);
        assertEquals(byId, devices.stablePath(device));
        assertEquals(byPath, devices.stablePath(byPath));
    }

    @Test
    void namesTheProgramThatHoldsAPort() throws IOException {
        try (Pty pty = Pty.plug(root.resolve("radio"))) {
            Path port = Path.of(pty.port());
            link("proc/41/fd/3", root);
            link("proc/42/fd/3", port);
            Files.writeString(root.resolve("proc/42/comm"), "minicom\n");

            List<String> holders = new Devices(root).holders(port);
            assertEquals(1, holders.size());
            assertTrue(holders.get(0).startsWith("\"minicom\" (process 42) has the port open; stop it"));
        }
    }

    @Test
    void noticesModemManager() throws IOException {
        assertEquals(Optional.empty(), new Devices(root).modemManager());
        Files.writeString(Files.createDirectories(root.resolve("proc/7")).resolve("comm"), "ModemManager\n");
        assertTrue(new Devices(root).modemManager().orElseThrow().contains("systemctl disable --now ModemManager"));
    }

    @Test
    void knowsOnlyNordicsSnifferByItsUsbId() {
        assertEquals(Optional.of("nrf-sniffer"), Devices.protocolOf(0x1915, 0x154B));
        assertEquals(Optional.empty(), Devices.protocolOf(0x1915, 0x521F));
    }

    private Path link(String name, Path target) throws IOException {
        Files.createDirectories(root.resolve(name).getParent());
        return Files.createSymbolicLink(root.resolve(name), target);
    }
}
