package org.placewright.telemetry.broker;

import java.util.Optional;
import java.util.Set;
import javax.security.auth.Subject;
import org.apache.activemq.artemis.core.remoting.impl.netty.NettyConnection;
import org.apache.activemq.artemis.core.security.CheckType;
import org.apache.activemq.artemis.core.security.Role;
import org.apache.activemq.artemis.core.server.protocol.websocket.WebSocketServerHandler;
import org.apache.activemq.artemis.spi.core.protocol.RemotingConnection;
import org.apache.activemq.artemis.spi.core.security.ActiveMQSecurityManager5;
import org.apache.activemq.artemis.spi.core.security.jaas.UserPrincipal;
import org.jspecify.annotations.Nullable;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.access.Secret;
import org.placewright.telemetry.mqtt.Topic;

/**
 * The embedded broker's access rules. Only this process publishes what stations report, and only it
 * and the operator publish commands.
 *
 * @param ownPassword that of {@link #OWN_USER}, made at each start
 */
record BrokerGuard(Credentials credentials, Secret ownPassword)
    implements ActiveMQSecurityManager5 {
  static final String OWN_USER = "placewright";

  private enum Client {
    OWN,
    OPERATOR,
    VIEWER
  }

  @Override
  public @Nullable Subject authenticate(
      @Nullable String user,
      @Nullable String password,
      @Nullable RemotingConnection connection,
      @Nullable String securityDomain) {
    return identify(user, password, connection)
        .map(
            client ->
                new Subject(
                    true, Set.of(new UserPrincipal(client.name())), Set.of(client), Set.of()))
        .orElse(null);
  }

  @Override
  public boolean authorize(Subject subject, Set<Role> roles, CheckType action, String address) {
    Set<Object> client = subject.getPublicCredentials();
    if (client.contains(Client.OWN)) {
      return true;
    }
    return switch (action) {
      case SEND -> client.contains(Client.OPERATOR) && Topic.isCommand(address);
      case CONSUME,
          CREATE_ADDRESS,
          CREATE_DURABLE_QUEUE,
          CREATE_NON_DURABLE_QUEUE,
          DELETE_DURABLE_QUEUE,
          DELETE_NON_DURABLE_QUEUE ->
          address.startsWith(Topic.ROOT) || address.startsWith("#") || address.startsWith("+/");
      default -> false;
    };
  }

  @Override
  public boolean validateUser(String user, String password) {
    return false;
  }

  @Override
  public boolean validateUserAndRole(
      String user, String password, Set<Role> roles, CheckType action) {
    return false;
  }

  private Optional<Client> identify(
      @Nullable String user, @Nullable String password, @Nullable RemotingConnection connection) {
    if (OWN_USER.equals(user) && ownPassword.matches(password)) {
      return Optional.of(Client.OWN);
    }
    if (user == null && !credentials.requiresSignIn() && isPlainTcp(connection)) {
      return Optional.of(Client.VIEWER);
    }
    return credentials
        .signIn(user, password)
        .map(
            rights ->
                switch (rights) {
                  case COMMAND -> Client.OPERATOR;
                  case WATCH -> Client.VIEWER;
                });
  }

  /** Any web page can open a WebSocket to localhost; only a local program can speak plain MQTT. */
  private static boolean isPlainTcp(@Nullable RemotingConnection connection) {
    return connection != null
        && connection.getTransportConnection() instanceof NettyConnection netty
        && netty.getChannel().isActive()
        && netty.getChannel().pipeline().get(WebSocketServerHandler.class) == null;
  }
}
