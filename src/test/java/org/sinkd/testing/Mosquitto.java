package org.sinkd.testing;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A real broker on a loopback port of its own. It keeps nothing through a restart. */
public final class Mosquitto implements AutoCloseable {
    private final Path config;
    private final Path log;
    private final int port;
    private final List<Subscriber> subscribers = new ArrayList<>();
    private Process process;

    private Mosquitto(Path folder, String... moreConfig) throws IOException {
        port = freePort();
        config = folder.resolve("mosquitto-" + port + ".conf");
        log = folder.resolve("mosquitto-" + port + ".log");
        // Started by root, it would otherwise become a user who cannot read the test's files.
        Files.writeString(config, """
                user %s
                per_listener_settings true
                max_queued_messages 0
                listener %d 127.0.0.1
                allow_anonymous true
                %s
                """.formatted(System.getProperty("user.name"), port, String.join("\n", moreConfig)));
    }

    /** A running broker. Further lines of configuration may add listeners. */
    public static Mosquitto start(Path folder, String... moreConfig) throws Exception {
        Mosquitto broker = new Mosquitto(folder, moreConfig);
        broker.restart();
        return broker;
    }

    /** A broker that is not there until {@link #restart}. */
    public static Mosquitto absent(Path folder) throws IOException {
        return new Mosquitto(folder);
    }

    public static int freePort() throws IOException {
        try (ServerSocket probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return probe.getLocalPort();
        }
    }

    public int port() {
        return port;
    }

    public String url() {
        return "mqtt://127.0.0.1:" + port;
    }

    /** What the broker has logged since it last started. */
    public String log() throws IOException {
        return Files.readString(log);
    }

    /** Returns once the subscription holds and its retained messages are in. It ends when the broker does. */
    public Subscriber subscribe(String filter) throws Exception {
        Subscriber subscriber = new Subscriber(port, filter);
        subscribers.add(subscriber);
        return subscriber;
    }

    /** Returns once the broker has the message. */
    public void publish(String topic, String payload, boolean retained) throws Exception {
        if (subscribers.isEmpty()) {
            subscribe("unused");
        }
        subscribers.get(0).publish(topic, payload, retained);
    }

    public void restart() throws Exception {
        kill();
        process = new ProcessBuilder(Programs.require("mosquitto"), "-c", config.toString())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.to(log.toFile()))
                .start();
        Await.until("Mosquitto runs", () -> {
            if (!process.isAlive()) {
                throw new AssertionError("Mosquitto stopped: " + log());
            }
            return log().contains(" running");
        });
    }

    public void kill() {
        if (process != null) {
            process.destroyForcibly().onExit().join();
        }
        subscribers.forEach(Subscriber::close);
        subscribers.clear();
    }

    /** Stops the process in its tracks: its connections stay open and nothing answers. */
    public void freeze() throws Exception {
        signal("STOP");
    }

    public void thaw() throws Exception {
        signal("CONT");
    }

    private void signal(String name) throws Exception {
        Programs.run("sh", "-c", "kill -" + name + " " + process.pid());
    }

    @Override
    public void close() {
        kill();
    }
}
