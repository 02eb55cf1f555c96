/** Simulated sites around the real daemon: the demo, the load test and the soak. */
package org.sinkd.demo;
