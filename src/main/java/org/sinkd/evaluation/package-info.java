/** Errors against truth, error bounds, and reports of them. */
package org.sinkd.evaluation;
