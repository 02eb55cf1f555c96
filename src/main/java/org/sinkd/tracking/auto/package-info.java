/** The default tracker. */
package org.sinkd.tracking.auto;
