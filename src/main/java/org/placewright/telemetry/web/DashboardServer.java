package org.placewright.telemetry.web;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.timeout.ReadTimeoutHandler;
import io.netty.util.NetUtil;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.TimeUnit;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.mqtt.BrokerAccount;

/** The dashboard's one port: the page over HTTP, and its MQTT over WebSocket. */
public final class DashboardServer implements AutoCloseable {
  private static final int SILENCE_SECONDS = 30;

  private final EventLoopGroup threads;
  private final InetSocketAddress address;

  private DashboardServer(EventLoopGroup threads, InetSocketAddress address) {
    this.threads = threads;
    this.address = address;
  }

  /**
   * Starts listening; port 0 takes any free one.
   *
   * @throws IOException if the address cannot be had
   */
  public static DashboardServer start(
      InetSocketAddress address, Credentials credentials, BrokerAccount broker) throws IOException {
    credentials.checkMayListenOn(address.getAddress());
    Door door = new Door(credentials);
    EventLoopGroup threads = new NioEventLoopGroup(2, new DefaultThreadFactory("dashboard", true));
    ChannelFuture bound =
        new ServerBootstrap()
            .group(threads)
            .channel(NioServerSocketChannel.class)
            .childHandler(
                new ChannelInitializer<>() {
                  @Override
                  protected void initChannel(Channel visitor) {
                    visitor
                        .pipeline()
                        .addLast(
                            new ReadTimeoutHandler(SILENCE_SECONDS),
                            new HttpServerCodec(),
                            new HttpObjectAggregator(1024),
                            new PageHandler(door, broker));
                  }
                })
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      stop(threads);
      throw new IOException(bound.cause().getMessage(), bound.cause());
    }
    return new DashboardServer(threads, (InetSocketAddress) bound.channel().localAddress());
  }

  /** The address to open on this computer. */
  public String url() {
    InetAddress host =
        address.getAddress().isAnyLocalAddress()
            ? InetAddress.getLoopbackAddress()
            : address.getAddress();
    return "http://"
        + NetUtil.toSocketAddressString(host.getHostAddress(), address.getPort())
        + "/";
  }

  @Override
  public void close() {
    stop(threads);
  }

  private static void stop(EventLoopGroup threads) {
    threads.shutdownGracefully(0, 1, TimeUnit.SECONDS).awaitUninterruptibly();
  }
}
