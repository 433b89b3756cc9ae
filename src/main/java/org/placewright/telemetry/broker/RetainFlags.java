package org.placewright.telemetry.broker;

import java.util.function.Consumer;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTUtil;
import org.apache.activemq.artemis.core.server.ServerSession;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerMessagePlugin;
import org.apache.activemq.artemis.core.transaction.Transaction;
import org.placewright.telemetry.mqtt.Topic;

/** Decides which retained messages carry the flag to clients that are subscribed already. */
final class RetainFlags implements ActiveMQServerMessagePlugin {
  private final Consumer<Message> retainedReports;

  RetainFlags(Consumer<Message> retainedReports) {
    this.retainedReports = retainedReports;
  }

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
    if (!Boolean.TRUE.equals(retained)) {
      return;
    }
    if (Topic.isCommand(message.getAddress())) {
      // A station must see the flag to refuse the command, and MQTT 3.1.1 would drop it.
      message.putBooleanProperty(MQTTUtil.MQTT_MESSAGE_RETAIN_INITIAL_DISTRIBUTION_KEY, true);
    } else {
      retainedReports.accept(message);
    }
  }
}
