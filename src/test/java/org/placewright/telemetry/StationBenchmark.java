package org.placewright.telemetry;

import io.netty.buffer.PooledByteBufAllocator;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.SynchronizedDescriptiveStatistics;
import org.eclipse.paho.client.mqttv3.IMqttMessageListener;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.placewright.motion.Plan;
import org.placewright.simulation.Scenario;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Topic;
import org.placewright.telemetry.station.SimulatedDrive;
import org.placewright.testing.RandomJobs;

/**
 * Stations on the embedded broker, over loopback: the delay from a placement to a subscriber, and
 * memory over a long run. Arguments: {@code [latency [TIME_SCALE] | memory]}.
 */
public final class StationBenchmark {
  private static final int STATIONS = 20;
  private static final int PARTS = 200;
  private static final long WARM_UP_MILLIS = 10_000;
  private static final long MEASURE_MILLIS = 20_000;
  private static final int BATCH_PLACEMENTS = 10_000;
  private static final int BATCHES = 10;

  private StationBenchmark() {}

  public static void main(String[] args) throws Exception {
    Plan plan = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, PARTS).plan(1);
    if (args.length == 0 || args[0].equals("latency")) {
      latency(plan, args.length > 1 ? Double.parseDouble(args[1]) : 1);
    }
    if (args.length == 0 || args[0].equals("memory")) {
      memory(plan);
    }
  }

  /** The subscriber takes every topic. Event times are cut to the millisecond, which adds delay. */
  private static void latency(Plan plan, double timeScale) throws Exception {
    DescriptiveStatistics millis = new SynchronizedDescriptiveStatistics();
    try (TestStation site = TestStation.start();
        Watcher subscriber = site.watch()) {
      var drive = new SimulatedDrive(Scenario.FAULTLESS, 1_000_000, 1, timeScale);
      for (int number = 1; number <= STATIONS; number++) {
        site.add(TestStation.spec("smt-" + number, plan, drive));
        subscriber.await("smt-" + number, Topic.STATE, any -> true);
      }
      listen(
          subscriber,
          (topic, message) -> {
            if (topic.endsWith("/placement")) {
              String time = Watcher.JSON.readTree(message.getPayload()).get("time").asText();
              millis.addValue(Duration.between(Instant.parse(time), Instant.now()).toNanos() / 1e6);
            }
          });
      for (int number = 1; number <= STATIONS; number++) {
        start(subscriber, "smt-" + number, 1);
      }
      Thread.sleep(WARM_UP_MILLIS);
      millis.clear();
      Thread.sleep(MEASURE_MILLIS);
      print(
          "%d stations, %d placements in %d s: median %.1f ms, 99th percentile %.1f ms, most %.1f ms",
          STATIONS,
          millis.getN(),
          MEASURE_MILLIS / 1000,
          millis.getPercentile(50),
          millis.getPercentile(99),
          millis.getMax());
    }
  }

  /** A second subscriber never reads, so whatever queues for it shows too. */
  private static void memory(Plan plan) throws Exception {
    var drive = new SimulatedDrive(Scenario.FAULTLESS, BATCH_PLACEMENTS / PARTS, 1, 1000);
    AtomicLong received = new AtomicLong();
    Semaphore arrivals = new Semaphore(0);
    Semaphore stall = new Semaphore(0);
    try (TestStation site = TestStation.start(TestStation.spec(Watcher.STATION, plan, drive));
        Watcher subscriber = site.watch();
        Watcher stalled = neverTimingOut(site.broker())) {
      subscriber.awaitState("Idle");
      listen(stalled, (topic, message) -> stall.acquire());
      listen(
          subscriber,
          (topic, message) -> {
            if (topic.endsWith("/placement")) {
              received.incrementAndGet();
              arrivals.release();
            }
          });
      for (int batch = 1; batch <= BATCHES; batch++) {
        start(subscriber, Watcher.STATION, batch);
        if (!arrivals.tryAcquire(BATCH_PLACEMENTS, 2, TimeUnit.MINUTES)) {
          throw new IllegalStateException("only " + received + " placements arrived");
        }
        printMemory(received.get());
      }
      stall.release(Integer.MAX_VALUE);
    }
  }

  private static Watcher neverTimingOut(BrokerAccount broker) throws MqttException {
    MqttConnectOptions options = new MqttConnectOptions();
    options.setKeepAliveInterval(3600);
    options.setUserName(broker.user().orElseThrow());
    options.setPassword(broker.password().orElseThrow().reveal().toCharArray());
    return new Watcher(broker.url(), options);
  }

  private static void printMemory(long placements) throws InterruptedException {
    Thread.sleep(300);
    ManagementFactory.getMemoryMXBean().gc();
    print(
        "%,7d placements received: heap %.1f MB, network buffers %.1f MB",
        placements,
        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6,
        PooledByteBufAllocator.DEFAULT.metric().usedDirectMemory() / 1e6);
  }

  /** Replaces the watcher's own listener, which keeps every message. */
  private static void listen(Watcher watcher, IMqttMessageListener listener) throws MqttException {
    watcher.client().subscribe("placewright/v1/#", 1, listener);
  }

  private static void start(Watcher sender, String station, int id) throws MqttException {
    sender.publish(
        Topic.COMMAND.of(station), "{\"id\": " + id + ", \"command\": \"start\"}", false);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
