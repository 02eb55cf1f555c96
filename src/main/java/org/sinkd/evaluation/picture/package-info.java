/** A small kit for self-contained HTML pages and SVG pictures. They hold no script, and all text is escaped. */
package org.sinkd.evaluation.picture;
