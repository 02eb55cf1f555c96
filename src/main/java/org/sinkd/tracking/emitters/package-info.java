/**
 * Unlabelled emitters, whose powers add at each anchor. Equation numbers are those of M. H. Adhami and R. Ghazizadeh,
 * "Multiple target tracking in wireless sensor networks based on sensor grouping and hybrid iterative-heuristic
 * optimization", Iranian Journal of Electrical and Electronic Engineering, 2023.
 */
package org.sinkd.tracking.emitters;
