/** What an anchor should measure of a tag at a position, and how likely a reading is. */
package org.sinkd.measurement;
