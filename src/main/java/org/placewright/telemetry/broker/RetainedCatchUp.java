package org.placewright.telemetry.broker;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.api.core.Message;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTUtil;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.Queue;
import org.apache.activemq.artemis.core.server.ServerConsumer;
import org.apache.activemq.artemis.core.server.plugin.ActiveMQServerConsumerPlugin;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.slf4j.LoggerFactory;

/**
 * Artemis replaces a retained message in several steps, so a client that subscribes meanwhile can
 * miss it or be left with the older one. Shortly after each subscription, this sends it the latest
 * of every topic that changed around that moment.
 */
final class RetainedCatchUp implements ActiveMQServerConsumerPlugin {
  private static final Duration BEFORE = Duration.ofSeconds(1);
  private static final Duration AFTER = Duration.ofMillis(300);

  private record Latest(Message message, long nanos) {}

  private final ActiveMQServer server;
  private final Map<String, Latest> byTopic = new HashMap<>();

  RetainedCatchUp(ActiveMQServer server) {
    this.server = server;
  }

  /** Must be told before the message is routed. */
  synchronized void note(Message retained) {
    byTopic.put(retained.getAddress(), new Latest(retained.copy(), System.nanoTime()));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The task logs its own failure.
  public void afterCreateConsumer(ServerConsumer consumer) {
    long since = System.nanoTime() - BEFORE.toNanos();
    server
        .getScheduledPool()
        .schedule(() -> resend(consumer, since), AFTER.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized void resend(ServerConsumer consumer, long since) {
    Queue queue = consumer.getQueue();
    try {
      for (Latest latest : byTopic.values()) {
        if (latest.nanos() - since > 0
            && !consumer.isClosed()
            && MqttTopic.isMatched(queue.getAddress().toString(), latest.message().getAddress())) {
          Message copy = latest.message().copy(server.getStorageManager().generateID());
          copy.putBooleanProperty(MQTTUtil.MQTT_MESSAGE_RETAIN_INITIAL_DISTRIBUTION_KEY, true);
          MQTTUtil.sendMessageDirectlyToQueue(
              server.getStorageManager(), server.getPostOffice(), copy, queue, null);
        }
      }
    } catch (Exception e) {
      LoggerFactory.getLogger(RetainedCatchUp.class).warn("Could not bring a client up to date", e);
    }
  }
}
