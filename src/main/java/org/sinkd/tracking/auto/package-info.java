/**
 * The default tracker. {@link org.sinkd.tracking.auto.AutoTracker} pools a tag's readings into slices of time, and
 * gives them to a particle filter or, where ranges are precise, to a Kalman filter. docs/accuracy.md says why.
 */
package org.sinkd.tracking.auto;
