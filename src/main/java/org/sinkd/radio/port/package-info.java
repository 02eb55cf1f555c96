/** Where bytes come from: serial ports, TCP, FIFOs and files. */
package org.sinkd.radio.port;
