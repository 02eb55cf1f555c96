package org.sinkd.gateway;

import java.io.IOException;
import java.util.Optional;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Health;
import org.sinkd.core.Report;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.InputException;
import org.sinkd.io.Secret;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.WebSettings;
import org.sinkd.web.WebHost;
import org.sinkd.web.WebServer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The web server, while the site has a {@code [web]} section. It keeps trying for an address that is not free yet. */
final class WebLink implements Outlet {
    private static final Logger LOG = LoggerFactory.getLogger(WebLink.class);

    private final WebHost host;
    private final Troubles troubles;
    private Optional<WebSettings> wanted = Optional.empty();

    /** Kept so that a reload revokes a token that has been replaced. */
    private Optional<String> token = Optional.empty();

    private volatile Optional<WebServer> server = Optional.empty();

    WebLink(WebHost host, Troubles troubles) {
        this.host = host;
        this.troubles = troubles;
    }

    @Override
    public synchronized void configure(MeasurementModel model) {
        Optional<WebSettings> settings = model.site().web();
        Optional<String> latestToken = settings.flatMap(WebSettings::token).flatMap(WebLink::valueOf);
        if (!settings.equals(wanted) || !latestToken.equals(token)) {
            close();
            wanted = settings;
            token = latestToken;
            wanted.ifPresentOrElse(this::listen, () -> troubles.clear(Trouble.WEB));
        }
    }

    @Override
    public void fix(Fix fix) {
        server.ifPresent(open -> open.fix(fix));
    }

    @Override
    public void event(Event event) {
        server.ifPresent(open -> open.event(event));
    }

    @Override
    public void report(Report report) {
        server.ifPresent(open -> open.report(report));
    }

    @Override
    public synchronized void health(Health health) {
        if (server.isEmpty()) {
            wanted.ifPresent(this::listen);
        }
    }

    @Override
    public synchronized void close() {
        Optional<WebServer> former = server;
        server = Optional.empty();
        wanted = Optional.empty();
        former.ifPresent(WebServer::close);
    }

    private static Optional<String> valueOf(Secret secret) {
        try {
            return Optional.of(secret.read());
        } catch (InputException reportedOnListening) {
            return Optional.empty();
        }
    }

    private void listen(WebSettings settings) {
        try {
            WebServer started = WebServer.start(settings, host);
            server = Optional.of(started);
            troubles.clear(Trouble.WEB);
            LOG.info("the live map is at {}", started.url());
        } catch (IOException | InputException unusable) {
            troubles.raise(Trouble.WEB, "cannot serve the map: " + unusable.getMessage());
        }
    }
}
