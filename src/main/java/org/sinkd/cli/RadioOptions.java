package org.sinkd.cli;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinkd.io.InputException;
import org.sinkd.radio.Protocols;
import org.sinkd.site.RadioBlock;
import picocli.CommandLine.Option;

/** The keys of a {@code [[radio]]} block, as options. */
final class RadioOptions {
    @Option(names = "--anchor", paramLabel = "ID", description = "The anchor, where the frames do not name it.")
    private @Nullable String anchor;

    @Option(names = "--tag", paramLabel = "ID", description = "The tag, where the frames do not name it.")
    private @Nullable String tag;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Any other key of a [[radio]] block, such as channel=15 or flip_azimuth=true.")
    private Map<String, String> keys = new LinkedHashMap<>();

    /** For help and shell completion. */
    static final class ProtocolNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Protocols.names().iterator();
        }
    }

    RadioBlock block(String port, String protocol) {
        RadioBlock block = new RadioBlock(port, protocol);
        if (keys.containsKey("port") || keys.containsKey("protocol")) {
            throw new InputException("--set cannot give the port or the protocol; see --help for how to name them");
        }
        keys.forEach(block::value);
        if (anchor != null) {
            block.text("anchor", anchor);
        }
        return tag == null ? block : block.text("tag", tag);
    }
}
