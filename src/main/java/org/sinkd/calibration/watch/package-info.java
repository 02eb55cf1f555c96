/** Keeps a calibration true after the survey: follows drift, and notices anchors that go deaf, move or turn. */
package org.sinkd.calibration.watch;
