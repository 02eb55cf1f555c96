package org.sinkd.gateway;

import java.util.List;
import java.util.Optional;

/** What the engine's thread shares with the others. */
record Wiring(
        Timeline timeline, Inbox inbox, List<Outlet> outlets, Optional<Recording> recording, WatchFile watchFile) {}
