package org.sinkd.gateway;

/** The machine's two clocks, in seconds. Tests and the soak bring their own. */
public interface HostClock {
    HostClock SYSTEM = new HostClock() {
        @Override
        public double monotonic() {
            return System.nanoTime() / 1e9;
        }

        @Override
        public double wall() {
            return System.currentTimeMillis() / 1e3;
        }
    };

    /** From an arbitrary origin; it never steps. */
    double monotonic();

    /** Times the engine's work, to tell when it is overloaded. */
    default double stopwatch() {
        return monotonic();
    }

    /** Since 1970; it steps when someone sets it. */
    double wall();
}
