package org.sinkd.demo;

import java.io.IOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.sinkd.core.Report;
import org.sinkd.gateway.ManualClock;
import org.sinkd.site.Site;

/**
 * What goes wrong on each day of the soak. By the afternoon every cause has gone, and the daemon is left to recover.
 */
final class Mischief implements AutoCloseable {
    private static final double CLOCK_STEP = 5 * 3600 + 0.25;
    private static final int FLOOD_PER_PERIOD = 100;

    private final Workspace workspace;
    private final PtyRadio radio;
    private final LocalMosquitto broker;
    private final ManualClock clock;
    private final AtomicBoolean failNextStep = new AtomicBoolean();
    private final SplittableRandom random = new SplittableRandom(2);
    private Line line = Line.SOUND;
    private @Nullable ServerSocketChannel impostor;

    private enum Line {
        SOUND,
        SILENT,
        BABBLING,
        FLOODED
    }

    Mischief(Workspace workspace, PtyRadio radio, LocalMosquitto broker, ManualClock clock) throws IOException {
        this.workspace = workspace;
        this.radio = radio;
        this.broker = broker;
        this.clock = clock;
        Files.createDirectory(workspace.resolve("sound-disk"));
        Files.createFile(workspace.resolve("broken-disk"));
        mount("sound-disk");
    }

    /** Set whenever a tracker should throw. */
    AtomicBoolean failNextStep() {
        return failNextStep;
    }

    /** Does what is due at the start of this hour of the day. */
    void strike(int hour, Runnable reload) throws IOException, InterruptedException {
        switch (hour) {
            case 0 -> radio.unplug();
            case 1 -> {
                broker.kill();
                impostor = ServerSocketChannel.open().bind(Loopback.address(broker.port()));
                impostor.configureBlocking(false);
            }
            case 2 -> radio.plug();
            case 3 -> clock.stepWall(CLOCK_STEP);
            case 4 -> {
                close();
                broker.start();
            }
            case 5 -> line = Line.BABBLING;
            case 6 -> line = Line.SILENT;
            case 7 -> line = Line.SOUND;
            case 8 -> mount("broken-disk");
            case 9 -> broker.freeze();
            case 10 -> clock.stepWall(-CLOCK_STEP);
            case 11 -> line = Line.FLOODED;
            case 12 -> line = Line.SOUND;
            case 13 -> {
                broker.kill();
                broker.start();
            }
            case 14 -> mount("sound-disk");
            case 15 -> failNextStep.set(true);
            case 16 -> reload.run();
            default -> {}
        }
    }

    /** Passes a period's reports to the radio, as its line allows. */
    void send(Site site, Frames frames, double now) throws IOException {
        hangUpOnCallers();
        for (int i = 0; line == Line.FLOODED && i < FLOOD_PER_PERIOD; i++) {
            frames.add(Report.ofRssi(now, site.anchors().get(0).id(), Hall.address(random.nextLong()), -80));
        }
        byte[] bytes = frames.takeAll(now);
        if (line == Line.BABBLING) {
            random.nextBytes(bytes);
        }
        if (line != Line.SILENT) {
            radio.send(bytes);
        }
    }

    @Override
    public void close() throws IOException {
        if (impostor != null) {
            impostor.close();
            impostor = null;
        }
    }

    /** As a proxy with no broker behind it does. */
    private void hangUpOnCallers() throws IOException {
        SocketChannel caller = impostor == null ? null : impostor.accept();
        if (caller != null) {
            caller.close();
        }
    }

    /** The storage folder lies behind a link, so that it can be swapped for something that takes no files. */
    private void mount(String disk) throws IOException {
        Path link = Files.createSymbolicLink(workspace.resolve("next-disk"), workspace.resolve(disk));
        Files.move(link, workspace.resolve("disk"), StandardCopyOption.ATOMIC_MOVE);
    }
}
