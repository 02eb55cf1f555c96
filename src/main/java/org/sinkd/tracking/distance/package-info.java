/**
 * Distances from RSSI, and the tracker built on them. Equation numbers are those of R. H. Milocco and S. Boumerdassi,
 * "An efficient adaptive method for estimating the distance between mobile sensors", Wireless Networks, 2015.
 */
package org.sinkd.tracking.distance;
