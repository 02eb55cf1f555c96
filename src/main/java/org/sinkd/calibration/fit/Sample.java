package org.sinkd.calibration.fit;

/** What one link read on one visit: the robust average of so many reports. */
public record Sample(Visit visit, float value, int count) {}
