/** Decides which zone each tag is in. */
package org.sinkd.zones;
