/** The live map, the survey's remote control, and the routes for monitoring. */
package org.sinkd.web;
