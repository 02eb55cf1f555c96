package org.sinkd.gateway;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.sinkd.calibration.survey.SimulatedTags;
import org.sinkd.core.Health;
import org.sinkd.gateway.Troubles.Trouble;
import org.sinkd.io.InputException;
import org.sinkd.io.Text;
import org.sinkd.measurement.Calibration;
import org.sinkd.measurement.MeasurementModel;
import org.sinkd.site.Site;
import org.sinkd.site.StorageSettings;
import org.sinkd.tracking.Method;
import org.sinkd.web.WebHost;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running gateway. It starts whether or not its radios, broker and disk are there, and waits for them. */
public final class Daemon implements WebHost, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Daemon.class);
    private static final int INBOX_CAPACITY = 131_072;
    private static final Duration CHECKUP_INTERVAL = Duration.ofSeconds(1);

    private final Setup setup;
    private final Troubles troubles = new Troubles();
    private final EngineThread engine = new EngineThread();
    private final Optional<StorageSettings> storage;
    private final Timeline timeline;
    private final Calibrations calibrations;
    private final List<Outlet> outlets;
    private final Optional<Recording> recording;
    private final WatchFile watchFile;
    private final Pipeline pipeline;
    private final Radios radios;
    private final Checkup checkup;
    private final Systemd systemd;
    private Optional<Chore> housekeeping = Optional.empty();
    private volatile MeasurementModel model;
    private boolean closed;

    private Daemon(Setup setup) {
        this.setup = setup;
        Site site = setup.site().get();
        storage = site.storage();
        calibrations = new Calibrations(setup.calibration(), storage.map(StorageSettings::directory), LOG::warn);
        model = new MeasurementModel(site, calibrations.loadOrFallBack(site, troubles));
        watchFile = new WatchFile(storage.map(StorageSettings::directory), troubles);

        timeline = new Timeline(setup.clock());
        Inbox inbox = new Inbox(INBOX_CAPACITY, engine::wake);
        BrokerLink broker = new BrokerLink(inbox, timeline, this::reload);
        outlets = List.of(broker, new WebLink(this, troubles));
        recording = storage.filter(StorageSettings::recording).map(settings -> new Recording(settings, troubles));
        pipeline = new Pipeline(
                model,
                setup.methods(),
                new LoadShedder(setup.clock()::stopwatch),
                new Wiring(timeline, inbox, outlets, recording, watchFile));
        radios = new Radios(inbox, timeline, broker);
        checkup = new Checkup(timeline, troubles, radios, broker);
        systemd = new Systemd(setup.environment(), troubles);
    }

    /** A running daemon, or an {@link InputException} if the site or the named calibration is unusable. */
    public static Daemon start(Setup setup) {
        Daemon daemon = new Daemon(setup);
        daemon.open();
        return daemon;
    }

    private synchronized void open() {
        LOG.info("starting {}", describe(model));
        outlets.forEach(outlet -> outlet.configure(model));
        engine.start(pipeline);
        radios.configure(model.site().radios());
        housekeeping = Optional.of(Chore.every(CHECKUP_INTERVAL, "housekeeper", this::keepHouse));
    }

    @Override
    public Health health() {
        return checkup.examine(engine.turns(), pipeline.vitals());
    }

    @Override
    public MeasurementModel model() {
        return model;
    }

    @Override
    public double now() {
        return timeline.now();
    }

    @Override
    public Optional<SimulatedTags> simulation() {
        return setup.simulation();
    }

    @Override
    public synchronized void apply(Calibration calibration) throws IOException {
        MeasurementModel next = new MeasurementModel(model.site(), calibration);
        calibrations.store(model.calibration(), calibration);
        adopt(next);
        troubles.clear(Trouble.CALIBRATION);
        LOG.info("changed the calibration of {}", describe(model));
    }

    /** Reads the site and the calibration again. If either is unusable, it throws and nothing has changed. */
    public synchronized void reload() {
        try {
            Site site = setup.site().get();
            adopt(new MeasurementModel(site, calibrations.load(site)));
        } catch (InputException invalid) {
            troubles.raiseAnew(Trouble.RELOAD, "keeping the old site and calibration: " + invalid.getMessage());
            throw invalid;
        }
        LOG.info("reloaded {}", describe(model));
        troubles.clear(Trouble.RELOAD);
        troubles.clear(Trouble.CALIBRATION);
        troubles.set(
                Trouble.RESTART_NEEDED,
                !model.site().storage().equals(storage),
                "the change to [storage] takes effect only when the daemon restarts");
    }

    /** Completes when the engine has stopped, and exceptionally if it died. */
    CompletableFuture<Void> ended() {
        return engine.ended();
    }

    /** Waits until the engine has dealt with all that has come. If it has died, this throws what killed it. */
    public void catchUp() {
        engine.run(() -> {});
    }

    /** Stops in the order that data flows, so that all that was heard is published and recorded. */
    @Override
    public void close() {
        synchronized (this) {
            if (closed) {
                return;
            }
            closed = true;
        }
        housekeeping.ifPresent(chore -> chore.finishWith(() -> watchFile.save(timeline.now())));
        radios.close();
        engine.stop();
        outlets.forEach(Outlet::close);
        recording.ifPresent(Recording::close);
        LOG.info("stopped");
    }

    private void adopt(MeasurementModel next) {
        if (closed) {
            throw new InputException("the daemon is stopping");
        }
        // Setting a method up may take seconds, and may fail, so it is done away from the engine's thread.
        Method method = setup.methods().apply(next);
        engine.run(() -> pipeline.reconfigure(next, method));
        model = next;
        outlets.forEach(outlet -> outlet.configure(next));
        radios.configure(next.site().radios());
    }

    private void keepHouse() {
        Health health = health();
        outlets.forEach(outlet -> outlet.health(health));
        systemd.update(
                setup.clock().monotonic(),
                engine.turns(),
                health.isHealthy() ? "running" : health.problems().get(0));
        watchFile.save(timeline.now());
    }

    private static String describe(MeasurementModel model) {
        Site site = model.site();
        return "site " + Text.quoted(site.name()) + " (anchors: "
                + site.anchors().size() + ", radios: "
                + site.radios().size() + ", tracker: " + site.tracking().tracker() + ", "
                + (model.calibration().anchors().isEmpty() ? "not calibrated" : "calibrated") + ")";
    }
}
