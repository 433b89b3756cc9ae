package org.placewright.telemetry.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.bootstrap.Bootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.MessageToMessageCodec;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocketServerProtocolHandler;
import io.netty.handler.codec.mqtt.MqttConnectMessage;
import io.netty.handler.codec.mqtt.MqttConnectReturnCode;
import io.netty.handler.codec.mqtt.MqttDecoder;
import io.netty.handler.codec.mqtt.MqttEncoder;
import io.netty.handler.codec.mqtt.MqttMessage;
import io.netty.handler.codec.mqtt.MqttMessageBuilders;
import io.netty.handler.codec.mqtt.MqttPublishMessage;
import io.netty.handler.codec.mqtt.MqttSubscribeMessage;
import io.netty.handler.codec.mqtt.MqttVersion;
import io.netty.handler.ssl.SslHandler;
import io.netty.handler.timeout.ReadTimeoutHandler;
import io.netty.util.ReferenceCountUtil;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;
import org.placewright.telemetry.access.Rights;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Connector;
import org.placewright.telemetry.mqtt.Topic;

/**
 * Carries one page's MQTT between its WebSocket and the broker's TCP or TLS port. The broker so
 * needs no WebSocket listener and its password never reaches a browser. A page that oversteps its
 * rights is disconnected.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed channel closes, which closes the other.
final class Relay extends SimpleChannelInboundHandler<MqttMessage> {
  /** With room to spare, so that it is the station that refuses a large file, with its reason. */
  private static final int MAX_PACKET_BYTES = 2 * Topic.MAX_PAYLOAD_BYTES;

  private final Door door;
  private final BrokerAccount broker;
  private Rights rights = Rights.WATCH;
  private @Nullable ChannelFuture upstream;

  private Relay(Door door, BrokerAccount broker) {
    this.door = door;
    this.broker = broker;
  }

  static void install(ChannelPipeline pipeline, String uri, Door door, BrokerAccount broker) {
    pipeline.addLast(
        new WebSocketServerProtocolHandler(uri, "mqtt", false, MAX_PACKET_BYTES),
        new Frames(),
        MqttEncoder.INSTANCE,
        new MqttDecoder(MAX_PACKET_BYTES),
        new Relay(door, broker));
  }

  @Override
  protected void channelRead0(ChannelHandlerContext page, MqttMessage packet) {
    ChannelFuture link = upstream;
    if (packet.decoderResult().isFailure()) {
      page.close();
    } else if (link == null && packet instanceof MqttConnectMessage connect) {
      signIn(page, connect);
    } else if (link != null && link.isSuccess() && isAllowed(packet)) {
      link.channel().writeAndFlush(ReferenceCountUtil.retain(packet));
    } else {
      page.close();
    }
  }

  /** A slow browser slows the reading from the broker, and so fills no memory here. */
  @Override
  public void channelWritabilityChanged(ChannelHandlerContext page) {
    if (upstream != null) {
      upstream.channel().config().setAutoRead(page.channel().isWritable());
    }
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext page, Throwable cause) {
    page.close();
  }

  private boolean isAllowed(MqttMessage packet) {
    if (packet instanceof MqttPublishMessage publish) {
      return rights == Rights.COMMAND
          && !publish.fixedHeader().isRetain()
          && Topic.isCommand(publish.variableHeader().topicName());
    }
    if (packet instanceof MqttSubscribeMessage subscribe) {
      return subscribe.payload().topicSubscriptions().stream()
          .allMatch(subscription -> subscription.topicFilter().startsWith(Topic.ROOT));
    }
    return !(packet instanceof MqttConnectMessage);
  }

  private void signIn(ChannelHandlerContext page, MqttConnectMessage connect) {
    byte[] secret = connect.payload().passwordInBytes();
    Optional<Rights> granted = door.rightsOf(secret == null ? null : new String(secret, UTF_8));
    if (granted.isEmpty()) {
      MqttConnectReturnCode refused = MqttConnectReturnCode.CONNECTION_REFUSED_NOT_AUTHORIZED;
      page.writeAndFlush(MqttMessageBuilders.connAck().returnCode(refused).build())
          .addListener(ChannelFutureListener.CLOSE);
      return;
    }
    rights = granted.get();
    // From here the broker times a silent page out, by its keep-alive.
    page.pipeline().remove(ReadTimeoutHandler.class);
    MqttMessage own = ownConnect(connect.variableHeader().keepAliveTimeSeconds());
    ChannelFuture link = dial(page.channel());
    upstream = link;
    link.addListener(done -> link.channel().writeAndFlush(own));
    link.channel().closeFuture().addListener(closed -> page.channel().close());
    page.channel().closeFuture().addListener(closed -> link.channel().close());
  }

  /** The page chooses neither its client id nor a will. */
  private MqttMessage ownConnect(int keepAliveSeconds) {
    MqttMessageBuilders.ConnectBuilder connect =
        MqttMessageBuilders.connect()
            .protocolVersion(MqttVersion.MQTT_3_1_1)
            .clientId(Connector.newClientId())
            .cleanSession(true)
            .keepAlive(keepAliveSeconds);
    broker.user().ifPresent(connect::username);
    broker.password().ifPresent(secret -> connect.password(secret.reveal().getBytes(UTF_8)));
    return connect.build();
  }

  private ChannelFuture dial(Channel page) {
    return new Bootstrap()
        .group(page.eventLoop())
        .channel(NioSocketChannel.class)
        .option(ChannelOption.CONNECT_TIMEOUT_MILLIS, 5_000)
        .handler(
            new ChannelInitializer<>() {
              @Override
              protected void initChannel(Channel link) {
                broker.tls().ifPresent(tls -> link.pipeline().addLast(encryption(tls)));
                link.pipeline().addLast(MqttEncoder.INSTANCE, new ToPage(page));
              }
            })
        .connect(broker.host(), broker.port());
  }

  private SslHandler encryption(SSLContext tls) {
    SSLEngine engine = tls.createSSLEngine(broker.host(), broker.port());
    engine.setUseClientMode(true);
    SSLParameters parameters = engine.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    engine.setSSLParameters(parameters);
    return new SslHandler(engine);
  }

  /** Passes the broker's bytes on as they are. */
  private static final class ToPage extends ChannelInboundHandlerAdapter {
    private final Channel page;

    ToPage(Channel page) {
      this.page = page;
    }

    @Override
    public void channelRead(ChannelHandlerContext link, Object bytes) {
      page.writeAndFlush(bytes);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext link) {
      page.config().setAutoRead(link.channel().isWritable());
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext link, Throwable cause) {
      link.close();
    }
  }

  /** A byte stream in WebSocket frames. */
  private static final class Frames extends MessageToMessageCodec<WebSocketFrame, ByteBuf> {
    @Override
    protected void encode(ChannelHandlerContext page, ByteBuf bytes, List<Object> out) {
      out.add(new BinaryWebSocketFrame(bytes.retain()));
    }

    @Override
    protected void decode(ChannelHandlerContext page, WebSocketFrame frame, List<Object> out) {
      out.add(frame.content().retain());
    }
  }
}
