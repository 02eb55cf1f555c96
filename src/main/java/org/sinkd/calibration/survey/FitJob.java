package org.sinkd.calibration.survey;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sinkd.calibration.FitProcess;
import org.sinkd.site.Site;

/** Fits the survey in a child process, since that takes more heap than the daemon has. */
final class FitJob extends Job {
    private final Notebook notebook;
    private final Site site;
    private final Path former;
    private volatile Activity progress = new Activity.Fitting("starting", 0);

    private FitJob(Notebook notebook, Site site, Path former) {
        this.notebook = notebook;
        this.site = site;
        this.former = former;
    }

    static FitJob start(Notebook notebook, Site site) throws IOException {
        FitJob job = new FitJob(notebook, site, notebook.prepareFit());
        job.launch();
        return job;
    }

    @Override
    void run() throws IOException, InterruptedException {
        SurveyFolder folder = notebook.folder();
        notebook.fitted(FitProcess.run(
                site.file(),
                List.of(folder.path()),
                Optional.of(former),
                folder.fitted(),
                (stage, fraction) -> progress = new Activity.Fitting(stage, fraction)));
    }

    @Override
    Activity progress() {
        return progress;
    }

    @Override
    void cancel(Thread worker) {
        worker.interrupt();
    }
}
