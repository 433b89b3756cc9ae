package org.placewright.telemetry.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaders;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.access.Rights;
import org.placewright.telemetry.access.Secret;

/**
 * Decides which visitors get in. The page reads a secret, made at each start, that no page from
 * another origin can read, and must give it back to reach the broker.
 */
final class Door {
  private static final Pattern LOOPBACK_HOST =
      Pattern.compile("(localhost|127(\\.\\d{1,3}){3}|\\[(::1|0:0:0:0:0:0:0:1)])(:\\d+)?");

  private final Credentials credentials;
  private final Secret toWatch = Secret.random();
  private final Secret toCommand = Secret.random();

  Door(Credentials credentials) {
    this.credentials = credentials;
  }

  /**
   * Whether another site's page made this request. Without passwords that includes one under a
   * foreign name that has been pointed at this computer.
   */
  boolean isForeign(HttpHeaders request) {
    String host = request.get(HttpHeaderNames.HOST, "").toLowerCase(Locale.ROOT);
    if (!credentials.requiresSignIn() && !LOOPBACK_HOST.matcher(host).matches()) {
      return true;
    }
    String origin = request.get(HttpHeaderNames.ORIGIN);
    return origin != null
        && !origin.equalsIgnoreCase("http://" + host)
        && !origin.equalsIgnoreCase("https://" + host);
  }

  Optional<Rights> signIn(HttpHeaders request) {
    if (!credentials.requiresSignIn()) {
      return Optional.of(Rights.COMMAND);
    }
    String[] header = request.get(HttpHeaderNames.AUTHORIZATION, "").split(" ", 2);
    if (header.length < 2 || !header[0].equalsIgnoreCase("Basic")) {
      return Optional.empty();
    }
    try {
      String[] login = new String(Base64.getDecoder().decode(header[1]), UTF_8).split(":", 2);
      return login.length < 2 ? Optional.empty() : credentials.signIn(login[0], login[1]);
    } catch (IllegalArgumentException notBase64) {
      return Optional.empty();
    }
  }

  Secret secretFor(Rights rights) {
    return rights == Rights.COMMAND ? toCommand : toWatch;
  }

  Optional<Rights> rightsOf(@Nullable String secret) {
    return Arrays.stream(Rights.values()).filter(one -> secretFor(one).matches(secret)).findAny();
  }
}
