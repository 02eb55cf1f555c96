/** The running daemon: it joins the radios, the engine and the outside world, and looks after their health. */
package org.sinkd.gateway;
