/** Text, numbers and files at the program's edge, and the errors that they cause. */
package org.sinkd.io;
