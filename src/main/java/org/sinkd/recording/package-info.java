/** The CSV files: reports, truth and fixes, and the daemon's rotating recording. */
package org.sinkd.recording;
