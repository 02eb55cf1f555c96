package org.sinkd.demo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sinkd.io.InputException;

/** A temporary folder and the programs started for it. Neither outlives this process, even after a signal. */
final class Workspace implements AutoCloseable {
    private final Path folder = Files.createTempDirectory("sinkd-");
    private final Set<Process> children = ConcurrentHashMap.newKeySet();
    private final Thread atExit = new Thread(this::clear);

    Workspace() throws IOException {
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    /** The path of an installed program, which Debian has in a package of the same name. */
    static String program(String name) {
        return Arrays.stream((System.getenv("PATH") + ":/usr/sbin:/usr/local/sbin").split(":", -1))
                .map(place -> Path.of(place, name))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new InputException(name + " is not installed; try 'sudo apt install " + name + "'"))
                .toString();
    }

    Path resolve(String name) {
        return folder.resolve(name);
    }

    Process start(ProcessBuilder command) throws IOException {
        children.removeIf(child -> !child.isAlive());
        Process child = command.start();
        children.add(child);
        return child;
    }

    @Override
    public void close() {
        clear();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }

    private synchronized void clear() {
        children.forEach(child -> child.destroyForcibly().onExit().join());
        try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
