/** The statistics of calibration: from reports with truth to a response, a map and error sizes for each link. */
package org.sinkd.calibration.fit;
