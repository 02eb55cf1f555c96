/** The engine that turns reports into fixes, with a subpackage per tracking method. */
package org.sinkd.tracking;
