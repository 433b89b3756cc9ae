package org.placewright.telemetry.broker;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.activemq.artemis.api.core.SimpleString;
import org.apache.activemq.artemis.api.core.TransportConfiguration;
import org.apache.activemq.artemis.core.config.Configuration;
import org.apache.activemq.artemis.core.config.impl.ConfigurationImpl;
import org.apache.activemq.artemis.core.protocol.mqtt.MQTTUtil;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyAcceptorFactory;
import org.apache.activemq.artemis.core.server.ActiveMQServer;
import org.apache.activemq.artemis.core.server.JournalType;
import org.apache.activemq.artemis.core.server.ServiceRegistry;
import org.apache.activemq.artemis.core.server.impl.ActiveMQServerImpl;
import org.apache.activemq.artemis.core.server.impl.ServiceRegistryImpl;
import org.apache.activemq.artemis.core.settings.impl.AddressFullMessagePolicy;
import org.apache.activemq.artemis.core.settings.impl.AddressSettings;
import org.apache.activemq.artemis.spi.core.remoting.Acceptor;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.access.Secret;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Topic;

/**
 * Artemis in this process: MQTT alone, over TCP and WebSocket on one port, with nothing on disk.
 */
public final class EmbeddedBroker implements AutoCloseable {
  private static final String ACCEPTOR = "mqtt";
  private static final SimpleString NOWHERE = SimpleString.of("");

  /** A subscriber that falls further behind than this loses its oldest messages. */
  private static final int MESSAGES_PER_SUBSCRIPTION = 10_000;

  private final ActiveMQServer server;
  private final BrokerAccount account;

  private EmbeddedBroker(ActiveMQServer server, BrokerAccount account) {
    this.server = server;
    this.account = account;
  }

  /**
   * Starts listening; port 0 takes any free one.
   *
   * @throws IOException if the address cannot be had
   */
  public static EmbeddedBroker start(InetSocketAddress address, Credentials credentials)
      throws IOException {
    credentials.checkMayListenOn(address.getAddress());
    BrokerGuard guard = new BrokerGuard(credentials, Secret.random());
    ActiveMQServer server =
        new ActiveMQServerImpl(configuration(address), null, guard, null, services());
    RetainedCatchUp catchUp = new RetainedCatchUp(server);
    server.registerBrokerPlugin(new RetainFlags(catchUp::note));
    server.registerBrokerPlugin(catchUp);
    try {
      server.start();
    } catch (Exception e) {
      throw new IOException(e.getMessage(), e);
    }
    // Artemis only logs a failure to listen.
    Acceptor acceptor =
        server.isActive() ? server.getRemotingService().getAcceptor(ACCEPTOR) : null;
    if (acceptor == null || !acceptor.isStarted()) {
      stop(server);
      throw new IOException("the port is in use or not allowed");
    }
    InetAddress host =
        address.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : address.getAddress();
    return new EmbeddedBroker(
        server,
        new BrokerAccount(
            host.getHostAddress(),
            acceptor.getActualPort(),
            Optional.empty(),
            Optional.of(BrokerGuard.OWN_USER),
            Optional.of(guard.ownPassword())));
  }

  /** How this process's own stations and dashboard sign in. */
  public BrokerAccount account() {
    return account;
  }

  @Override
  public void close() {
    stop(server);
  }

  private static void stop(ActiveMQServer server) {
    try {
      server.stop();
    } catch (Exception e) {
      throw new IllegalStateException("The broker did not stop: " + e.getMessage(), e);
    }
  }

  /** Artemis's own paging pool prints stack traces for tasks that arrive while it stops. */
  private static ServiceRegistry services() {
    ServiceRegistry services = new ServiceRegistryImpl();
    services.setPageExecutorService(
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            new ThreadPoolExecutor.DiscardPolicy()));
    return services;
  }

  private static Configuration configuration(InetSocketAddress address) {
    ConfigurationImpl configuration = new ConfigurationImpl();
    configuration.setPersistenceEnabled(false);
    configuration.setJournalType(JournalType.NIO);
    configuration.setMaxDiskUsage(-1);
    configuration.setJMXManagementEnabled(false);
    configuration.setCriticalAnalyzer(false);
    configuration.setThreadPoolMaxSize(Math.max(4, Runtime.getRuntime().availableProcessors()));
    configuration.setWildCardConfiguration(MQTTUtil.MQTT_WILDCARD);
    // The cluster account bypasses the guard, and its default password is public.
    configuration.setClusterUser(Secret.random().reveal());
    configuration.setClusterPassword(Secret.random().reveal());
    // A cached sign-in would not tell a WebSocket from a local program.
    configuration.setAuthenticationCacheSize(0);
    configuration.addAddressSetting(
        "#",
        new AddressSettings()
            .setDefaultRingSize(MESSAGES_PER_SUBSCRIPTION)
            .setAddressFullMessagePolicy(AddressFullMessagePolicy.DROP)
            .setDeadLetterAddress(NOWHERE)
            .setExpiryAddress(NOWHERE));
    configuration.addAcceptorConfiguration(acceptor(address));
    return configuration;
  }

  private static TransportConfiguration acceptor(InetSocketAddress address) {
    Map<String, Object> transport = new HashMap<>();
    transport.put("host", address.getAddress().getHostAddress());
    transport.put("port", address.getPort());
    transport.put("protocols", "MQTT");
    transport.put("useEpoll", false);
    transport.put("useKQueue", false);
    transport.put("remotingThreads", 2);
    transport.put("quietPeriod", 0);
    transport.put("webSocketMaxFramePayloadLength", 2 * Topic.MAX_PAYLOAD_BYTES);
    Map<String, Object> mqtt = new HashMap<>();
    mqtt.put("defaultMqttSessionExpiryInterval", 3600);
    mqtt.put("defaultMaximumInFlightPublishMessages", 1000);
    return new TransportConfiguration(
        NettyAcceptorFactory.class.getName(), transport, ACCEPTOR, mqtt);
  }
}
