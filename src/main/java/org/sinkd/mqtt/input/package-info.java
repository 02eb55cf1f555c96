/** Reports that arrive through the broker, with a class per format. */
package org.sinkd.mqtt.input;
