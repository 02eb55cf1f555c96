package org.sinkd.radio.port;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Loads jSerialComm safely, and gets a word in before it closes the ports at exit. */
public final class SerialLibrary {
    /**
     * The library unpacks itself, writable by all, under the first of these that works. Before that it empties its
     * folder under both, following any links that another user has left there.
     */
    private static final List<String> FOLDER_PROPERTIES = List.of("java.io.tmpdir", "user.home");

    private static final String NOWHERE = "/dev/null";
    private static final Set<Runnable> AT_EXIT = ConcurrentHashMap.newKeySet();
    private static Runnable restoreSignals = () -> {};
    private static boolean loaded;

    private SerialLibrary() {}

    /** Runs the task at exit, while serial ports are still open. */
    public static void beforeExit(Runnable task) {
        AT_EXIT.add(task);
    }

    public static void cancel(Runnable task) {
        AT_EXIT.remove(task);
    }

    /** Loading makes the process ignore SIGHUP, SIGUSR1 and more. This task runs afterwards, to catch them anew. */
    public static synchronized void afterLoading(Runnable task) {
        restoreSignals = task;
    }

    /** Must come before any other use of {@link SerialPort}. */
    static synchronized void load() throws IOException {
        if (loaded) {
            return;
        }
        Map<String, String> usual = new HashMap<>();
        for (String property : FOLDER_PROPERTIES) {
            usual.put(property, System.setProperty(property, privateFolderIn(System.getProperty(property))));
        }
        try {
            // Only a native call shows whether the library has loaded.
            SerialPort.getCommPorts();
            SerialPort.addShutdownHook(
                    new Thread(() -> AT_EXIT.parallelStream().forEach(Runnable::run), "radios' exit"));
            loaded = true;
            restoreSignals.run();
        } catch (LinkageError unusable) {
            throw new IOException(
                    "cannot load the serial library, since the temporary and home folders are read-only or noexec;"
                            + " install sinkd's package, or put -Djava.io.tmpdir=FOLDER in SINKD_JAVA_OPTS",
                    unusable);
        } finally {
            usual.forEach((property, folder) -> remove(System.setProperty(property, folder)));
        }
    }

    private static String privateFolderIn(String parent) {
        try {
            return Files.createTempDirectory(Path.of(parent), ".sinkd-serial").toString();
        } catch (IOException readOnly) {
            return NOWHERE;
        }
    }

    /** A loaded library no longer needs its file. */
    private static void remove(String folder) {
        if (!folder.equals(NOWHERE)) {
            try (Stream<Path> files = Files.walk(Path.of(folder))) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException | UncheckedIOException stays) {
                // It is private, and small.
            }
        }
    }
}
