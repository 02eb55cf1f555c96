/**
 * A regression tree from RSSI to position, and the filters on top of it. Equation numbers are those of H. Ahmadi and
 * R. Bouallegue, "An accurate target tracking method in wireless sensor networks", 2022.
 */
package org.sinkd.tracking.tree;
