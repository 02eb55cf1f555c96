package org.sinkd.radio.port;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.sinkd.site.RadioSettings;

/** A serial port. It is read by blocking, since jSerialComm's listeners spin once the device has gone. */
final class SerialLine implements Port {
    private static final int EPERM = 1;
    private static final int EAGAIN = 11;
    private static final int EACCES = 13;
    private static final int EBUSY = 16;
    private static final int ENOTTY = 25;
    private static final String GONE = "the radio has gone; plug it in again, and check its cable and power";

    /** The library gives no reason when it refuses a port that this process has open. */
    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    private final Path device;
    private final SerialPort port;
    private final AtomicBoolean closed = new AtomicBoolean();

    private SerialLine(Path device, SerialPort port) {
        this.device = device;
        this.port = port;
    }

    static SerialLine open(Path path, int baud, RadioSettings.Serial settings) throws IOException {
        // Resolved at each attempt, since a replug moves the link; and resolved here, since for a missing /x/NAME
        // the library would open /dev/NAME.
        Path device = path.toRealPath();
        SerialPort port;
        try {
            SerialLibrary.load();
            port = SerialPort.getCommPort(device.toString());
        } catch (SerialPortInvalidPortException vanished) {
            throw new IOException(GONE, vanished);
        }
        port.setComPortParameters(baud, 8, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setFlowControl(
                settings.flowControl()
                        ? SerialPort.FLOW_CONTROL_RTS_ENABLED | SerialPort.FLOW_CONTROL_CTS_ENABLED
                        : SerialPort.FLOW_CONTROL_DISABLED);
        // A write that does not block spins instead.
        port.setComPortTimeouts(
                SerialPort.TIMEOUT_READ_SEMI_BLOCKING | SerialPort.TIMEOUT_WRITE_BLOCKING, READ_MILLIS, 0);
        // Together: an ESP32 board resets, or enters its loader, while the two differ.
        port.setDTRandRTS(settings.dtr(), settings.rts());
        if (!OPEN.add(device)) {
            throw new IOException("it is " + device + ", which another [[radio]] has open; remove one of the two");
        }
        if (!port.openPort(0)) {
            OPEN.remove(device);
            throw new IOException(refusal(device, port.getLastErrorCode(), baud));
        }
        return new SerialLine(device, port);
    }

    static String refusal(Path device, int errno, int baud) {
        return switch (errno) {
            case EACCES, EPERM ->
                "permission denied; run 'sudo usermod -aG " + groupOf(device) + " " + System.getProperty("user.name")
                        + "', then log in again or restart the service";
            case EAGAIN, EBUSY ->
                "the port is busy; stop the program that holds it, which 'sudo fuser -v " + device
                        + "' names (often sinkd itself, a terminal, gpsd or ModemManager)";
            case ENOTTY -> "it is not a serial port; find the port with 'sinkd probe'";
            default ->
                "cannot open it at " + baud + " baud (error " + errno + "); check the baud, and replug the radio";
        };
    }

    private static String groupOf(Path device) {
        try {
            String group = Files.getAttribute(device, "posix:group").toString();
            // Nobody should be told to join root.
            return group.equals("root") ? "dialout" : group;
        } catch (IOException vanished) {
            return "dialout";
        }
    }

    @Override
    public Kind kind() {
        return Kind.TWO_WAY;
    }

    @Override
    public boolean isSerial() {
        return true;
    }

    @Override
    public boolean setBaud(int baud) {
        return port.setBaudRate(baud);
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        int length = port.readBytes(buffer, buffer.length);
        if (length < 0) {
            // The only sign: isOpen() stays true.
            throw new IOException(GONE);
        }
        return length;
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        for (int sent = 0; sent < bytes.length; ) {
            int more = port.writeBytes(bytes, bytes.length - sent, sent);
            if (more <= 0) {
                throw new IOException(GONE);
            }
            sent += more;
        }
    }

    @Override
    public void close() {
        if (!closed.getAndSet(true)) {
            port.closePort();
            OPEN.remove(device);
        }
    }
}
