/** The site file: a record per section, each of which reads itself from TOML. */
package org.sinkd.site;
