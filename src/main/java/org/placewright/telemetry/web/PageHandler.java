package org.placewright.telemetry.web;

import static io.netty.handler.codec.http.HttpResponseStatus.BAD_REQUEST;
import static io.netty.handler.codec.http.HttpResponseStatus.FORBIDDEN;
import static io.netty.handler.codec.http.HttpResponseStatus.NOT_FOUND;
import static io.netty.handler.codec.http.HttpResponseStatus.OK;
import static io.netty.handler.codec.http.HttpResponseStatus.UNAUTHORIZED;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.io.IOException;
import java.util.Optional;
import org.placewright.support.Spelling;
import org.placewright.telemetry.access.Rights;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Json;

/** Answers one HTTP request: a file, the visitor's session, or the start of a relay. */
@SuppressWarnings("FutureReturnValueIgnored") // Netty reports failures to exceptionCaught.
final class PageHandler extends SimpleChannelInboundHandler<FullHttpRequest> {
  private static final String RELAY_PATH = "/mqtt";

  /** Nothing from elsewhere, and no foreign frame that could trick an operator into a click. */
  private static final String POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  record Session(String path, String user, String password, String rights) {}

  private final Door door;
  private final BrokerAccount broker;

  PageHandler(Door door, BrokerAccount broker) {
    this.door = door;
    this.broker = broker;
  }

  @Override
  protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request)
      throws IOException {
    String path = new QueryStringDecoder(request.uri()).rawPath();
    FullHttpResponse response;
    if (request.decoderResult().isFailure() || !request.method().equals(HttpMethod.GET)) {
      response = text(BAD_REQUEST, "Only GET is served here. Commands go over MQTT.");
    } else if (door.isForeign(request.headers())) {
      response = text(FORBIDDEN, "Open the dashboard at the address that placewright printed.");
    } else if (path.equals(RELAY_PATH) && request.headers().contains(HttpHeaderNames.UPGRADE)) {
      Relay.install(context.pipeline(), request.uri(), door, broker);
      context.fireChannelRead(request.retain());
      context.pipeline().remove(this);
      return;
    } else {
      Optional<Rights> rights = door.signIn(request.headers());
      response = rights.isPresent() ? content(path, rights.get()) : challenge();
    }
    context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
  }

  @Override
  public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
    context.close();
  }

  private FullHttpResponse content(String path, Rights rights) throws IOException {
    if (path.equals("/session.json")) {
      String name = Spelling.of(rights);
      Session session = new Session(RELAY_PATH, "page", door.secretFor(rights).reveal(), name);
      return response(OK, "application/json", Json.encode(session));
    }
    return PageFile.at(path)
        .map(file -> response(OK, file.type, file.content))
        .orElseGet(() -> text(NOT_FOUND, "No such page. The dashboard is at /."));
  }

  private static FullHttpResponse challenge() {
    FullHttpResponse response = text(UNAUTHORIZED, "Sign in as operator or viewer.");
    response
        .headers()
        .set(HttpHeaderNames.WWW_AUTHENTICATE, "Basic realm=\"Placewright\", charset=\"UTF-8\"");
    return response;
  }

  private static FullHttpResponse text(HttpResponseStatus status, String sentence) {
    return response(status, "text/plain; charset=utf-8", (sentence + "\n").getBytes(UTF_8));
  }

  private static FullHttpResponse response(HttpResponseStatus status, String type, byte[] body) {
    FullHttpResponse response =
        new DefaultFullHttpResponse(HttpVersion.HTTP_1_1, status, Unpooled.wrappedBuffer(body));
    response
        .headers()
        .set(HttpHeaderNames.CONTENT_TYPE, type)
        .set(HttpHeaderNames.CONTENT_LENGTH, body.length)
        .set(HttpHeaderNames.CONNECTION, "close")
        .set(HttpHeaderNames.CACHE_CONTROL, "no-store")
        .set(HttpHeaderNames.CONTENT_SECURITY_POLICY, POLICY)
        .set("x-content-type-options", "nosniff")
        .set("cross-origin-resource-policy", "same-origin");
    return response;
  }
}
