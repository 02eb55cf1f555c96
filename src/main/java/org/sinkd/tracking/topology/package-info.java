/**
 * Linear estimators on distances and angles, and the extended Kalman filter that they are compared with. Equation
 * numbers are those of S. Tomic, M. Beko, R. Dinis and P. Montezuma, "Estimating directional data from network topology
 * for improving tracking performance", 2019.
 */
package org.sinkd.tracking.topology;
