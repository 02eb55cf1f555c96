/** Keeps a connection to the broker alive. It knows none of our topics, and it alone knows Paho. */
package org.sinkd.mqtt.link;
