package org.placewright.telemetry.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.jspecify.annotations.Nullable;
import org.placewright.telemetry.mqtt.Outbox.Message;

/**
 * A station's connection. Its own thread empties the outbox and reconnects for as long as it takes,
 * so nothing else ever waits for the broker.
 */
public final class Link {
  /** Messages that may await the broker's acknowledgement. */
  private static final int WINDOW = 100;

  private static final long RETRY_STEP_MILLIS = 200;
  private static final long LONGEST_RETRY_MILLIS = 2_000;
  private static final long GOODBYE_MILLIS = 3_000;

  /** Hears the station's command and status topics, on Paho's thread. */
  public interface Listener {
    void arrived(Topic topic, byte[] payload, boolean retained);
  }

  private record Sent(Message message, IMqttToken token) {}

  private final Connector connector;
  private final String station;
  private final Outbox outbox;
  private final Consumer<String> log;
  private final Deque<Sent> unacknowledged = new ArrayDeque<>();
  private final CountDownLatch closing = new CountDownLatch(1);
  private volatile @Nullable Thread sender;
  private volatile @Nullable MqttAsyncClient connected;

  public Link(BrokerAccount broker, String station, Outbox outbox, Consumer<String> log) {
    this.connector = new Connector(broker);
    this.station = station;
    this.outbox = outbox;
    this.log = log;
  }

  /** Starts connecting; {@code will} is the status to show whenever the station is gone. */
  public void open(Record will, Listener listener) {
    MqttConnectOptions options = connector.options();
    // Paho counts an acknowledgement a little after it completes the token.
    options.setMaxInflight(10 * WINDOW);
    options.setWill(Topic.STATUS.of(station), Json.encode(will), 1, true);
    Thread thread = new Thread(() -> keepConnected(options, will, listener), "link-" + station);
    thread.setDaemon(true);
    sender = thread;
    thread.start();
  }

  /** Has the broker send any retained command, and then the retained status, once more. */
  public void requestRetained() {
    MqttAsyncClient client = connected;
    try {
      if (client != null) {
        subscribe(client);
      }
    } catch (MqttException lost) {
      log.accept(connector.explain(lost));
    }
  }

  /** Sends what is left and the will, unless the broker is away or slow. */
  public void close() throws InterruptedException {
    closing.countDown();
    Thread thread = sender;
    if (thread != null) {
      thread.join(GOODBYE_MILLIS);
    }
    cut();
  }

  /** Ends the connection as a power cut would. */
  public void cut() {
    MqttAsyncClient client = connected;
    Thread thread = sender;
    if (thread != null) {
      thread.interrupt();
    }
    closing.countDown();
    if (client != null) {
      Connector.disconnect(client, false);
    }
  }

  /** A broker that lets the station in only to throw it out is not tried at full rate either. */
  private void keepConnected(MqttConnectOptions options, Record will, Listener listener) {
    long pause = 0;
    boolean missed = false;
    try {
      while (!closing.await(pause, TimeUnit.MILLISECONDS)) {
        long began = System.nanoTime();
        try {
          MqttAsyncClient client = connector.connect(options);
          if (missed) {
            log.accept("The broker is back.");
          }
          missed = false;
          serve(client, will, listener);
        } catch (MqttException | RuntimeException failure) {
          if (!missed && closing.getCount() > 0) {
            log.accept(connector.explain(failure) + " Any job goes on; reconnecting.");
          }
          missed = true;
        }
        boolean lasted = System.nanoTime() - began > LONGEST_RETRY_MILLIS * 1_000_000;
        pause = Math.min(LONGEST_RETRY_MILLIS, (lasted ? 0 : pause) + RETRY_STEP_MILLIS);
      }
    } catch (InterruptedException cut) {
      Thread.currentThread().interrupt();
    }
  }

  private void serve(MqttAsyncClient client, Record will, Listener listener)
      throws MqttException, InterruptedException {
    boolean saidGoodbye = false;
    connected = client;
    try {
      client.setCallback(new Arrivals(listener));
      IMqttToken subscribed = subscribe(client);
      subscribed.waitForCompletion(Connector.ANSWER_MILLIS);
      if (subscribed.getGrantedQos()[0] == MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
        log.accept("The broker does not let this account read " + Topic.COMMAND.of(station) + ".");
      }
      outbox.resendRetained();
      sendUntilClosed(client);
      send(client, new Message(Topic.STATUS, will));
      awaitAcknowledgements(0);
      saidGoodbye = true;
    } finally {
      connected = null;
      Connector.disconnect(client, saidGoodbye);
      outbox.putBack(unacknowledged.stream().map(Sent::message).filter(Message::isEvent).toList());
      unacknowledged.clear();
    }
  }

  private IMqttToken subscribe(MqttAsyncClient client) throws MqttException {
    return client.subscribe(
        new String[] {Topic.COMMAND.of(station), Topic.STATUS.of(station)}, new int[] {1, 1});
  }

  private void sendUntilClosed(MqttAsyncClient client) throws MqttException, InterruptedException {
    while (true) {
      boolean lastRound = closing.getCount() == 0;
      awaitAcknowledgements(WINDOW);
      Optional<Message> next = outbox.poll(lastRound ? 0 : 100);
      if (next.isPresent()) {
        send(client, next.get());
      } else if (!client.isConnected()) {
        throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST);
      } else if (lastRound) {
        return;
      }
    }
  }

  private void send(MqttAsyncClient client, Message message) throws MqttException {
    int qos = message.topic() == Topic.POSITION ? 0 : 1;
    String topic = message.topic().of(station);
    IMqttToken token;
    try {
      token = client.publish(topic, Json.encode(message.payload()), qos, message.isRetained());
    } catch (MqttException lost) {
      if (message.isEvent()) {
        outbox.putBack(List.of(message));
      }
      throw lost;
    }
    if (qos > 0) {
      unacknowledged.addLast(new Sent(message, token));
    }
  }

  /** Forgets what the broker has acknowledged, waiting until no more than this many remain. */
  private void awaitAcknowledgements(int allowed) throws MqttException {
    while (!unacknowledged.isEmpty()
        && (unacknowledged.size() > allowed || unacknowledged.getFirst().token().isComplete())) {
      unacknowledged.getFirst().token().waitForCompletion(3 * Connector.ANSWER_MILLIS);
      unacknowledged.removeFirst();
    }
  }

  private record Arrivals(Listener listener) implements MqttCallback {
    @Override
    public void messageArrived(String topic, MqttMessage message) {
      listener.arrived(
          Topic.isCommand(topic) ? Topic.COMMAND : Topic.STATUS,
          message.getPayload(),
          message.isRetained());
    }

    @Override
    public void connectionLost(Throwable cause) {
      // The sender finds out by itself.
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {
      // The sender holds the tokens.
    }
  }
}
