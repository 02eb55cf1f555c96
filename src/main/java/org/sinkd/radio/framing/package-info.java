/** Cuts a stream of bytes into lines and frames of bounded length, and reads their fields. It knows no meanings. */
package org.sinkd.radio.framing;
