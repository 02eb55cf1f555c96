package org.sinkd.gateway;

import java.io.File;
import org.sinkd.core.Health;

/** What this process holds. It asks {@code /proc}, since the management classes cost megabytes. */
public final class ProcessResources {
    private ProcessResources() {}

    public static Health.Resources now() {
        Runtime runtime = Runtime.getRuntime();
        return new Health.Resources(
                runtime.totalMemory() - runtime.freeMemory(), runtime.maxMemory(), entries("task"), entries("fd"));
    }

    private static int entries(String folder) {
        String[] names = new File("/proc/self", folder).list();
        return names == null ? 0 : names.length;
    }
}
