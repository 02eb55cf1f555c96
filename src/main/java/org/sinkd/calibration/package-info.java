/** Learns a site's measurement model from surveys, stores it, and keeps it true as the site drifts. */
package org.sinkd.calibration;
