package org.sinkd.gateway;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.calibration.CalibrationFile;
import org.sinkd.core.Kind;
import org.sinkd.io.InputException;
import org.sinkd.measurement.Calibration;
import org.sinkd.testing.Programs;

class CalibrationsTest {
    private static final Calibration FIRST = new Calibration(List.of(), Map.of(Kind.RSSI, 1.0), Map.of());
    private static final Calibration SECOND = new Calibration(List.of(), Map.of(Kind.RSSI, 2.0), Map.of());

    @TempDir
    Path folder;

    private Room room;

    /** Stores calibrations until it is killed. */
    static final class Scribbler {
        public static void main(String[] args) throws IOException {
            Calibrations calibrations = in(Path.of(args[0]));
            calibrations.store(FIRST, SECOND);
            System.out.println();
            while (true) {
                calibrations.store(SECOND, FIRST);
                calibrations.store(FIRST, SECOND);
            }
        }

        private Scribbler() {}
    }

    @BeforeEach
    void prepare() throws IOException {
        room = new Room(folder);
        room.describe(Room.stored(false));
    }

    @Test
    void anAppliedCalibrationOutlastsARestart() throws IOException {
        try (Daemon daemon = Daemon.start(room.setup())) {
            daemon.apply(FIRST);
            assertEquals(FIRST, daemon.model().calibration());
        }
        try (Daemon daemon = Daemon.start(room.setup())) {
            assertEquals(FIRST, daemon.model().calibration());
        }
    }

    @Test
    void aDamagedCalibrationGivesWayToTheLastGoodOneAndThenToNone() throws IOException {
        in(room.storage()).store(FIRST, SECOND);
        Files.writeString(room.storage().resolve("calibration.json"), "{\"format\": \"sinkd-cal");
        try (Daemon daemon = Daemon.start(room.setup())) {
            assertEquals(FIRST, daemon.model().calibration());
            assertTrue(daemon.health().warnings().get(0).startsWith("using the previous calibration"));
        }
        Files.writeString(room.storage().resolve("calibration.previous.json"), "");
        try (Daemon daemon = Daemon.start(room.setup())) {
            assertEquals(Calibration.NONE, daemon.model().calibration());
            assertTrue(daemon.health().warnings().get(0).startsWith("tracking without a calibration"));
        }
    }

    @Test
    void aCalibrationThatCannotBeStoredIsNotUsed() throws IOException {
        Files.createFile(folder.resolve("disk"));
        try (Daemon daemon = Daemon.start(room.setup())) {
            assertThrows(IOException.class, () -> daemon.apply(FIRST));
            assertEquals(Calibration.NONE, daemon.model().calibration());
        }
    }

    @Test
    void aNamedCalibrationMustBeUsableAndIsNeverReplaced() throws IOException {
        Path named = folder.resolve("mine.json");
        Setup setup = Setup.service(room.setup().site(), Optional.of(named));
        assertThrows(InputException.class, () -> Daemon.start(setup));

        CalibrationFile.write(named, FIRST);
        try (Daemon daemon = Daemon.start(setup)) {
            assertThrows(InputException.class, () -> daemon.apply(SECOND));
            assertEquals(FIRST, daemon.model().calibration());
        }
    }

    @Test
    void sigkillInTheMiddleOfAWriteLeavesAWholeCalibration() throws Exception {
        for (int milliseconds : new int[] {0, 7, 31}) {
            ProcessBuilder command = Programs.sinkd(room.storage());
            command.command().set(command.command().size() - 2, Scribbler.class.getName());
            Process scribbler = command.start();
            assertEquals('\n', scribbler.getInputStream().read());
            Thread.sleep(milliseconds);
            scribbler.destroyForcibly().waitFor();

            Calibration left = in(room.storage()).load(room.setup().site().get());
            assertTrue(left.equals(FIRST) || left.equals(SECOND));
        }
    }

    private static Calibrations in(Path storage) {
        return new Calibrations(Optional.empty(), Optional.of(storage), warning -> {});
    }
}
