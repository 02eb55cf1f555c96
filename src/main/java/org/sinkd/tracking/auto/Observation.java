package org.sinkd.tracking.auto;

/**
 * What one sensor read of a tag within a slice of time.
 *
 * @param age seconds before the end of the slice
 * @param noise the variance that is left once the readings are averaged
 * @param steady the variance of the steady error where the tag is thought to be, which averaging leaves
 * @param weight how much of it is news, from 0 to 1, given that its steady error was also in the last one
 */
record Observation(Sensor sensor, double value, double age, double noise, double steady, double weight) {
    double variance() {
        return noise + steady;
    }
}
