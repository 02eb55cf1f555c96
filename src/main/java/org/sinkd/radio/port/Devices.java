package org.sinkd.radio.port;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinkd.io.Text;

/** What Linux knows of serial ports: their lasting names, and who else wants them. */
public final class Devices {
    public static final Devices SYSTEM = new Devices(Path.of("/"));

    private final Path root;

    /** A port; its usual protocol is known only if nothing else has its USB id. */
    public record Device(Path path, String description, Optional<String> protocol) {}

    Devices(Path root) {
        this.root = root;
    }

    public List<Device> all() throws IOException {
        SerialLibrary.load();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> new Device(
                        Path.of(port.getSystemPortPath()),
                        Text.printable(port.getDescriptivePortName()),
                        protocolOf(port.getVendorID(), port.getProductID())))
                .sorted(Comparator.comparing(Device::path))
                .toList();
    }

    /** The protocol that a port's USB id gives away. */
    public Optional<String> protocolOf(Path port) throws IOException {
        return isDevice(port)
                ? all().stream()
                        .filter(device -> isSame(device.path, port))
                        .findFirst()
                        .flatMap(Device::protocol)
                : Optional.empty();
    }

    static Optional<String> protocolOf(int vendor, int product) {
        boolean sniffer = vendor == 0x1915 && (product == 0x154A || product == 0x154B);
        return sniffer ? Optional.of("nrf-sniffer") : Optional.empty();
    }

    /** A name that outlasts replugging, if there is one. A link that the user chose is taken to be such a name. */
    public Path stablePath(Path port) {
        if (Files.isSymbolicLink(port)) {
            return port;
        }
        return Stream.of("dev/serial/by-id", "dev/serial/by-path")
                .flatMap(folder -> entries(root.resolve(folder)).stream())
                .filter(link -> isSame(link, port))
                .findFirst()
                .orElse(port);
    }

    /** A remedy for each program that has the port open, as far as this user may see. */
    public List<String> holders(Path port) {
        List<String> remedies = new ArrayList<>();
        for (Path process : isDevice(port) ? otherProcesses() : List.<Path>of()) {
            if (entries(process.resolve("fd")).stream().anyMatch(file -> isSame(file, port))) {
                remedies.add(Text.quoted(nameOf(process)) + " (process " + process.getFileName()
                        + ") has the port open; stop it, since a port's bytes go to only one reader");
            }
        }
        return remedies;
    }

    /** The remedy, if ModemManager is running. */
    public Optional<String> modemManager() {
        return otherProcesses().stream()
                .filter(process -> nameOf(process).equals("ModemManager"))
                .findFirst()
                .map(unused -> "ModemManager is running, and sends AT commands to each new port; run 'sudo systemctl"
                        + " disable --now ModemManager', or set ENV{ID_MM_DEVICE_IGNORE}=\"1\" in a udev rule");
    }

    private List<Path> otherProcesses() {
        String own = Long.toString(ProcessHandle.current().pid());
        return entries(root.resolve("proc")).stream()
                .filter(folder -> folder.getFileName().toString().matches("\\d+") && !folder.endsWith(own))
                .toList();
    }

    private static String nameOf(Path process) {
        try {
            return Files.readString(process.resolve("comm")).strip();
        } catch (IOException ended) {
            return "";
        }
    }

    private static boolean isDevice(Path port) {
        try {
            return FileType.of(port) == FileType.DEVICE;
        } catch (IOException missing) {
            return false;
        }
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException dangling) {
            return false;
        }
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException | UncheckedIOException absentOrPrivate) {
            return List.of();
        }
    }
}
