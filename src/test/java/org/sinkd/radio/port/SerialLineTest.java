package org.sinkd.radio.port;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinkd.io.InputException;
import org.sinkd.site.RadioSettings;
import org.sinkd.testing.Pty;

class SerialLineTest {
    @TempDir
    Path folder;

    @Test
    void anIdleReadReturnsNothingAndAHangUpThrows() throws Exception {
        try (Pty pty = Pty.plug(folder.resolve("radio"));
                Port port = open(pty.port())) {
            assertEquals(0, port.read(new byte[8]));
            pty.close();
            IOException gone = assertThrows(IOException.class, () -> port.read(new byte[8]));
            assertTrue(InputException.reason(gone).startsWith("the radio has gone"));
            assertThrows(IOException.class, () -> port.write(new byte[1]));
        }
    }

    @Test
    void setsEvenAnUnusualBaud() throws Exception {
        try (Pty pty = Pty.plug(folder.resolve("radio"));
                Port port = open(pty.port())) {
            assertEquals(115_200, pty.baud());
            assertTrue(port.setBaud(250_000));
            assertEquals(250_000, pty.baud());
        }
    }

    @Test
    void aMissingPathOrADanglingLinkIsNotLookedForInDev() throws IOException {
        Path dangling = Files.createSymbolicLink(folder.resolve("radio"), folder.resolve("null"));
        assertTrue(refusal(folder.resolve("null").toString()).startsWith("there is no such port"));
        assertTrue(refusal(dangling.toString()).startsWith("there is no such port"));
    }

    @Test
    void twoNamesForOnePortGetTheirRemedy() throws Exception {
        try (Pty pty = Pty.plug(folder.resolve("radio"));
                Port unused = open(pty.port())) {
            assertTrue(refusal(Path.of(pty.port()).toRealPath().toString()).contains("another [[radio]] has open"));
        }
    }

    /** By its error number, since root, who runs CI, is denied nothing. */
    @Test
    void aDeniedPermissionNamesTheGroupToJoin() {
        assertEquals(
                "permission denied; run 'sudo usermod -aG dialout " + System.getProperty("user.name")
                        + "', then log in again or restart the service",
                SerialLine.refusal(folder.resolve("radio"), 13, 9600));
    }

    /** A pseudo-terminal has no modem lines, so this reads what the library has been told. */
    @ParameterizedTest
    @CsvSource({"true, true, false", "false, false, false", "true, false, false", "true, true, true"})
    void passesOnTheModemLines(boolean dtr, boolean rts, boolean flowControl) throws Exception {
        try (Pty pty = Pty.plug(folder.resolve("radio"));
                SerialLine line = SerialLine.open(
                        Path.of(pty.port()),
                        9600,
                        new RadioSettings.Serial(OptionalInt.empty(), flowControl, dtr, rts))) {
            SerialPort port = (SerialPort) field(line, "port");
            assertEquals(List.of(dtr, rts), List.of(field(port, "isDtrEnabled"), field(port, "isRtsEnabled")));
            assertEquals(flowControl, port.getFlowControlSettings() != SerialPort.FLOW_CONTROL_DISABLED);
        }
    }

    private static Object field(Object owner, String name) throws ReflectiveOperationException {
        Field field = owner.getClass().getDeclaredField(name);
        field.setAccessible(true);
        return field.get(owner);
    }

    private static String refusal(String port) {
        return InputException.reason(assertThrows(IOException.class, () -> open(port)));
    }

    private static Port open(String port) throws IOException {
        return Port.open(RadioSettings.of(port, "csv"), 115_200);
    }
}
