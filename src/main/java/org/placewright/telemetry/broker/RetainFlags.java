package org.placewright.telemetry.broker;

import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTUtil;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerMessagePlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.placewright.telemetry.mqtt.Topic;

/** Decides which retained messages carry the flag to clients that are subscribed already. */
final class RetainFlags implements ActiveMQServerMessagePlugin {
  @Override
  public void beforeSend(
      ServerSession session,
      Transaction transaction,
      Message message,
      boolean direct,
      boolean noAutoCreateQueue) {
    // With this property, Artemis 2.57 fails to deliver to an MQTT 5 client's wildcard
    // subscription. Retaining does not depend on it.
    Object retained = message.removeProperty(MQTTUtil.MQTT_MESSAGE_RETAIN_KEY);
    // A station must see a command's flag to refuse it, and MQTT 3.1.1 would drop it.
    if (Boolean.TRUE.equals(retained) && Topic.isCommand(message.getAddress())) {
      message.putBooleanProperty(MQTTUtil.MQTT_MESSAGE_RETAIN_INITIAL_DISTRIBUTION_KEY, true);
    }
  }
}
