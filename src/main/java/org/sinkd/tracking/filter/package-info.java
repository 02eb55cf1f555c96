/** The parts that the published trackers share: position solvers, a motion model, a Kalman step and a smoother. */
package org.sinkd.tracking.filter;
