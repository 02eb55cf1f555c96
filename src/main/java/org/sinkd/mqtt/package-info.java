/** What sinkd says and hears over MQTT. The daemon calls {@link org.sinkd.mqtt.Bridge} and nothing else. */
package org.sinkd.mqtt;
