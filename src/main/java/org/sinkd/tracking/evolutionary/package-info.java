/**
 * Differential evolution on the MAP cost, and the particle filter that it is compared with. Equation numbers are those
 * of L. A. Caceres Najarro et al., "Evolutionary tracking algorithm based on combined received signal strength and
 * angle of arrival measurements in wireless sensor networks", IEEE Sensors Journal, 2023.
 */
package org.sinkd.tracking.evolutionary;
