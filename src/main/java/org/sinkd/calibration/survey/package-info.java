/** The guided survey: records a tag at known places as a run, fits it, and puts the result to use. */
package org.sinkd.calibration.survey;
