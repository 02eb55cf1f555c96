package org.sinkd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinkd.cli.Main;
import org.sinkd.testing.Programs;

class PackagingTest {
    @TempDir
    Path folder;

    @Test
    void theUnitIsValidAndConfined() throws IOException, InterruptedException {
        String analyze = Programs.require("systemd-analyze");
        // The check wants each program to exist, and the package may not be installed.
        String text = Files.readString(Path.of("systemd/sinkd.service"))
                .replaceAll("=/(usr/bin/sinkd|bin/kill)", "=" + Path.of("sinkd").toAbsolutePath());
        Path unit = Files.writeString(folder.resolve("sinkd.service"), text);
        Programs.run(analyze, "verify", "--recursive-errors=no", "--man=no", unit);
        Programs.run(analyze, "security", "--offline=true", "--threshold=29", unit);
    }

    @Test
    void theManPageHasEveryCommand() throws IOException {
        String page = Files.readString(Path.of("src/deb/sinkd.1"));
        List<String> lacking = Main.commandLine().getSubcommands().values().stream()
                .filter(command -> !command.getCommandSpec().usageMessage().hidden())
                .map(command -> command.getCommandName())
                .filter(name -> !page.matches("(?s).*\\.TP\n\\.B[IR]? \"?" + name + "\\b.*"))
                .toList();
        assertEquals(List.of(), lacking);
    }

    @Test
    void launchersStartedTogetherBuildOnceAndAgainOnlyAfterAnEdit() throws IOException, InterruptedException {
        Programs.require("flock");
        Path checkout = Files.createDirectories(folder.resolve("a checkout/src/main"))
                .getParent()
                .getParent();
        Files.copy(Path.of("sinkd"), checkout.resolve("sinkd"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.createFile(checkout.resolve("pom.xml"));
        program("mvn", "echo noise; echo built >> builds; sleep 1; touch 'a checkout/target/sinkd.jar'");
        program("java", "for last; do :; done; echo \"$last\"");

        for (Process launcher : List.of(launch(), launch(), launch())) {
            assertEquals("two words\n", new String(launcher.getInputStream().readAllBytes(), UTF_8));
            assertEquals(0, launcher.waitFor());
        }
        assertEquals(1, Files.readAllLines(folder.resolve("builds")).size());

        Files.setLastModifiedTime(checkout.resolve("target/sinkd.jar"), FileTime.fromMillis(0));
        assertEquals(0, launch().waitFor());
        assertEquals(2, Files.readAllLines(folder.resolve("builds")).size());
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        assertTrue(
                Files.writeString(file, "#!/bin/sh\n" + script + "\n").toFile().setExecutable(true));
    }

    private Process launch() throws IOException {
        ProcessBuilder launcher =
                new ProcessBuilder(folder.resolve("a checkout/sinkd").toString(), "track", "two words");
        launcher.environment().put("JAVA_HOME", folder.toString());
        launcher.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
        return launcher.directory(folder.toFile()).start();
    }
}
