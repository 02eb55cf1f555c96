/** Sites, tags and radios with known truth. The same seed always gives the same reports. */
package org.sinkd.simulation;
