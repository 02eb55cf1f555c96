package org.sinkd.demo;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A serial radio: a pseudo-terminal behind a link, as udev gives a USB port one. socat makes it. */
final class PtyRadio {
    private final Workspace workspace;
    private final Path link;
    private @Nullable Process socat;

    PtyRadio(Workspace workspace, String name) {
        this.workspace = workspace;
        this.link = workspace.resolve(name);
    }

    Path port() {
        return link;
    }

    void plug() throws IOException {
        // The link is named from within its folder, since socat's syntax gives meaning to a path's punctuation.
        socat = workspace.start(
                new ProcessBuilder(Workspace.program("socat"), "-u", "STDIN", "PTY,rawer,link=" + link.getFileName())
                        .directory(workspace.resolve(".").toFile())
                        .redirectErrorStream(true)
                        .redirectOutput(Redirect.DISCARD));
    }

    void unplug() throws IOException {
        if (socat != null) {
            socat.destroyForcibly().onExit().join();
            socat = null;
        }
        Files.deleteIfExists(link);
    }

    /** Waits while the line is full. What is sent while unplugged is lost. */
    void send(byte[] bytes) throws IOException {
        if (socat != null) {
            OutputStream line = socat.getOutputStream();
            line.write(bytes);
            line.flush();
        }
    }
}
