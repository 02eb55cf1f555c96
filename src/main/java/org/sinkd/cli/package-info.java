/** One thin class per command: options and wiring. */
package org.sinkd.cli;
