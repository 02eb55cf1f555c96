package org.sinkd.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.sinkd.demo.Demo;
import org.sinkd.demo.Screen;
import org.sinkd.gateway.Signals;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "demo",
        description = {
            "Runs the real daemon on a simulated site, with its own MQTT broker and the live map.",
            "It listens on loopback only, and leaves no files behind. A terminal shows a digest of what a subscriber"
                    + " receives; a pipe gets each message's topic and payload."
        },
        footer = {"", "Examples:", "  sinkd demo", "  sinkd demo --seconds 10 > messages.txt"})
final class DemoCommand implements Callable<Integer> {
    private static final int HIGHEST_PORT = 65_535;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--mqtt-port",
            paramLabel = "PORT",
            description = "The broker's port; a free one if this is taken or 0. Default: ${DEFAULT-VALUE}.")
    private int mqttPort = 1883;

    @Option(
            names = "--web-port",
            paramLabel = "PORT",
            description = "The map's port, likewise. Default: ${DEFAULT-VALUE}.")
    private int webPort = 8080;

    @Option(names = "--no-browser", description = "Do not open the map in a browser.")
    private boolean noBrowser;

    @Option(names = "--seconds", paramLabel = "N", description = "Stop after this long, rather than on Ctrl-C.")
    private int seconds = Integer.MAX_VALUE;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Picks the anchors' hidden errors and the tags' walks. Default: ${DEFAULT-VALUE}.")
    private long seed = 1;

    /** Met on the subscriber's thread, and thrown on the command's. */
    private volatile @Nullable UncheckedIOException unwritten;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Limits.within("--mqtt-port", mqttPort, 0, HIGHEST_PORT);
        Limits.within("--web-port", webPort, 0, HIGHEST_PORT);
        Limits.within("--seconds", seconds, 1, Integer.MAX_VALUE);
        CompletableFuture<Void> stop = Signals.stopRequested();
        Demo.run(new Demo.Options(mqttPort, webPort, seed, seconds), new Viewer(stop), stop);
        if (unwritten != null) {
            throw unwritten;
        }
        return ExitCode.OK;
    }

    private final class Viewer implements Demo.Audience {
        private final PrintWriter out = spec.commandLine().getOut();
        private final PrintWriter err = spec.commandLine().getErr();
        private final boolean terminal = ProgressBar.isTerminal(1);
        private final Screen screen = new Screen(out);
        private final CompletableFuture<Void> stop;

        Viewer(CompletableFuture<Void> stop) {
            this.stop = stop;
        }

        @Override
        public void started(Demo.Addresses at) {
            err.println("""

                    The sinkd daemon is tracking simulated tags. Ctrl-C stops it.
                      Live map:   %s
                      Subscribe:  mosquitto_sub -h %s -p %s -v -t 'sinkd/#'
                      Site file:  %s
                    The site is not calibrated: try the survey on the map, and see the error fall.
                    """.formatted(at.mapUrl(), at.host(), at.mqttPort(), at.siteFile()));
            err.flush();
            if (!noBrowser) {
                openInBrowser(at.mapUrl());
            }
        }

        @Override
        public void received(String topic, String payload) {
            if (stop.isDone()) {
                return;
            }
            try {
                if (terminal) {
                    screen.show(topic, payload);
                } else {
                    out.println(topic + " " + payload);
                    out.flush();
                }
            } catch (UncheckedIOException failure) {
                unwritten = failure;
                stop.complete(null);
            }
        }

        /** Over SSH, xdg-open would start a text browser in this terminal. */
        private void openInBrowser(String url) {
            boolean mac = System.getProperty("os.name", "").startsWith("Mac");
            try {
                if (mac || System.getenv("DISPLAY") != null || System.getenv("WAYLAND_DISPLAY") != null) {
                    new ProcessBuilder(mac ? "open" : "xdg-open", url)
                            .redirectErrorStream(true)
                            .redirectOutput(Redirect.DISCARD)
                            .start();
                }
            } catch (IOException noOpener) {
                err.println("Open the map in your browser.");
            }
        }
    }
}
