package org.sinkd.measurement;

/**
 * What a survey found that the parametric response leaves, place by place.
 *
 * @param mean what to add to the response; it fades to 0 away from the surveyed places
 * @param spread the deviation of the steady error that remains on a new visit; it grows away from them
 */
public record ResidualMap(Grid mean, Grid spread) {}
