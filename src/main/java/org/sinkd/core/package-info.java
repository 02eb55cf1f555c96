/** Small immutable values that every other package shares, in metres, seconds, dBm and degrees. */
package org.sinkd.core;
