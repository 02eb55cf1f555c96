/** From a radio's bytes to reports: the registry of protocols, and the thread that keeps a radio going. */
package org.sinkd.radio;
