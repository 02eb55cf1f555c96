package org.sinkd.radio;

import java.util.OptionalDouble;

/**
 * An anchor's sign of life.
 *
 * @param battery in percent
 * @param uptime in seconds
 */
public record Heartbeat(String anchor, OptionalDouble battery, OptionalDouble uptime) {}
