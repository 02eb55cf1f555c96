package org.sinkd.calibration;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinkd.io.InputException;
import org.sinkd.io.Progress;

/** Runs {@code sinkd calibrate} in a JVM of its own, since a fit needs more heap than the daemon has. */
public final class FitProcess {
    private static final List<String> JVM_OPTIONS =
            List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData");
    private static final String MAIN_CLASS = "org.sinkd.cli.Main";
    private static final Pattern PROGRESS = Pattern.compile("\\[[#-]+] +(\\d+)% (.+)");
    private static final int UNUSABLE_INPUT = 2;
    private static final int OUT_OF_MEMORY = 3;

    private FitProcess() {}

    /**
     * Fits the runs and writes the calibration, even one that {@link Summary#failed}. An interrupt ends the child.
     *
     * @param inForce the calibration under which to measure the error before
     * @param progress is called from another thread
     * @throws InputException if the site or the runs cannot be used
     */
    public static Summary run(Path siteFile, List<Path> runs, Optional<Path> inForce, Path out, Progress progress)
            throws IOException, InterruptedException {
        Process child = new ProcessBuilder(command(siteFile, runs, inForce, out)).start();
        try (InputStream printed = child.getInputStream();
                BufferedReader messages = child.errorReader(UTF_8)) {
            // On threads of their own, since a read from a pipe cannot be interrupted.
            Future<byte[]> json = inBackground(printed::readAllBytes);
            Future<String> complaint = inBackground(() -> follow(messages, progress));
            int status = await(child);
            return switch (status) {
                case 0 ->
                    Summary.fromJson(JsonParser.parseString(new String(json.get(), UTF_8))
                            .getAsJsonObject());
                case UNUSABLE_INPUT -> throw new InputException(complaint.get());
                case OUT_OF_MEMORY -> throw new IOException("the fit ran out of memory; survey less ground at a time");
                default ->
                    throw new IOException(("the fit ended with status " + status + ". " + complaint.get()).strip());
            };
        } catch (ExecutionException failure) {
            throw new IOException("cannot follow the fit: " + failure.getCause(), failure);
        }
    }

    private static List<String> command(Path siteFile, List<Path> runs, Optional<Path> inForce, Path out) {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        words.addAll(JVM_OPTIONS);
        words.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN_CLASS));
        words.addAll(List.of("calibrate", "--json", "--force", "--site=" + siteFile, "--out=" + out));
        inForce.ifPresent(file -> words.add("--compare=" + file));
        words.add("--");
        runs.forEach(run -> words.add(run.toString()));
        return words;
    }

    private static int await(Process child) throws InterruptedException {
        try {
            return child.waitFor();
        } catch (InterruptedException cancelled) {
            // Gone before this returns, so that it cannot write its file afterwards.
            child.destroyForcibly().onExit().join();
            throw cancelled;
        }
    }

    /** Passes on the progress, and returns the error message, if there is one. */
    private static String follow(BufferedReader messages, Progress progress) {
        List<String> complaint = new ArrayList<>();
        messages.lines().forEach(line -> {
            Matcher bar = PROGRESS.matcher(line);
            if (bar.matches()) {
                progress.update(bar.group(2), Integer.parseInt(bar.group(1)) / 100.0);
            } else if (line.startsWith("sinkd: ") && !line.startsWith("sinkd: warning: ")) {
                complaint.add(line.substring("sinkd: ".length()));
            }
        });
        return String.join("\n", complaint);
    }

    private static <T> Future<T> inBackground(Callable<T> job) {
        FutureTask<T> task = new FutureTask<>(job);
        Thread thread = new Thread(task, "fit-output");
        thread.setDaemon(true);
        thread.start();
        return task;
    }
}
