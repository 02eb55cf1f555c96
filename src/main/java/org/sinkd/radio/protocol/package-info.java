/** What each radio's frames mean, and what it must be told before it sends them. */
package org.sinkd.radio.protocol;
