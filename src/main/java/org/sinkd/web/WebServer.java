package org.sinkd.web;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import org.sinkd.calibration.survey.Surveyor;
import org.sinkd.core.Event;
import org.sinkd.core.Fix;
import org.sinkd.core.Report;
import org.sinkd.io.InputException;
import org.sinkd.site.WebSettings;

/** The daemon's web server. What the engine's thread tells it is only noted, so no browser can hold that thread up. */
public final class WebServer implements AutoCloseable {
    /** How long a client may take to send a request, or to read what it is sent. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    static {
        // The JDK's server takes its limits only this way.
        Map.of(
                        "jdk.httpserver.maxConnections", "128",
                        "sun.net.httpserver.maxReqHeaderSize", "32768",
                        "sun.net.httpserver.nodelay", "true")
                .forEach(System.getProperties()::putIfAbsent);
    }

    private final LiveState live = new LiveState();
    private final Surveyor surveyor;
    private final Streams streams;
    private final Workers workers;
    private final HttpServer server;
    private final String url;

    WebServer(WebSettings settings, WebHost host, Duration patience) throws IOException {
        Access access = new Access(settings.token());
        server = listen(settings);
        url = settings.withPort(server.getAddress().getPort()).url();
        surveyor = new Surveyor(host);
        SurveyApi survey = new SurveyApi(surveyor);
        streams = new Streams(host, live, survey::status);
        workers = new Workers(patience);
        server.setExecutor(workers);
        server.createContext("/", new Routes(access, host, live, streams, survey));
        server.start();
    }

    /**
     * Starts to serve.
     *
     * @throws IOException if the address cannot be listened on
     * @throws InputException if the token is unreadable or weak
     */
    public static WebServer start(WebSettings settings, WebHost host) throws IOException {
        return new WebServer(settings, host, PATIENCE);
    }

    /** The page's address, as seen from this machine. */
    public String url() {
        return url;
    }

    /** Takes a report, stamped on the clock of {@link WebHost#now}. */
    public void report(Report report) {
        surveyor.report(report);
        streams.report(report);
    }

    /** Takes a fix, stamped on the wall clock. */
    public void fix(Fix fix) {
        live.fix(fix);
    }

    /** Takes an event, stamped on the wall clock. A lost tag leaves the map. */
    public void event(Event event) {
        live.event(event);
    }

    @Override
    public void close() {
        // First the workers, as the server would wait for one that is stuck in a write.
        workers.close();
        server.stop(0);
        surveyor.close();
    }

    private static HttpServer listen(WebSettings settings) throws IOException {
        try {
            return HttpServer.create(new InetSocketAddress(settings.host(), settings.port()), 0);
        } catch (IOException failure) {
            throw new IOException(
                    "cannot listen on " + settings.host() + ":" + settings.port() + ": "
                            + InputException.reason(failure) + "; free that address, or change web.listen",
                    failure);
        }
    }
}
