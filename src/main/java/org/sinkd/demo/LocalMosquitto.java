package org.sinkd.demo;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A Mosquitto of our own on a free loopback port, which can be mistreated. It keeps nothing through a restart. */
final class LocalMosquitto {
    private final Workspace workspace;
    private final Path config;
    private final int port = Loopback.freePort(0);
    private @Nullable Process process;

    LocalMosquitto(Workspace workspace) throws IOException {
        this.workspace = workspace;
        this.config = Files.writeString(
                workspace.resolve("mosquitto.conf"),
                "listener " + port + " " + Loopback.HOST + "\nallow_anonymous true\nmax_queued_messages 100000\n");
    }

    int port() {
        return port;
    }

    void start() throws IOException, InterruptedException {
        process = workspace.start(new ProcessBuilder(Workspace.program("mosquitto"), "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD));
        Pace.await("Mosquitto to listen", this::isListening);
    }

    void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
    }

    /** Its connections stay open, and nothing answers. */
    void freeze() throws IOException, InterruptedException {
        if (process != null) {
            workspace
                    .start(new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid()))
                    .waitFor();
        }
    }

    private boolean isListening() {
        try (Socket probe = new Socket(Loopback.address(port).getAddress(), port)) {
            return probe.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }
}
