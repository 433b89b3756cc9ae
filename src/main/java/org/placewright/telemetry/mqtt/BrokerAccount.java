package org.placewright.telemetry.mqtt;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.NoSuchAlgorithmException;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.access.Credentials;
import org.placewright.telemetry.access.Secret;

/**
 * Where a broker is and how to sign in to it.
 *
 * @param host a name or an address, without the brackets of IPv6
 */
public record BrokerAccount(
    String host,
    int port,
    Optional<SSLContext> tls,
    Optional<String> user,
    Optional<Secret> password) {
  private static final Pattern URL =
      Pattern.compile(
          "(?:(?<plain>tcp|mqtt)://|(?<secure>ssl|tls|mqtts)://)?"
              + "(?:(?<name>[\\w.-]+)|\\[(?<ipv6>[0-9a-f:.]+)])(?::(?<port>\\d{1,5}))?/?");

  /**
   * A plant's broker. No error quotes the URL, in case it holds a password.
   *
   * @param authority PEM certificates to trust in place of the system's
   */
  public static BrokerAccount of(String url, Optional<Path> authority, Credentials credentials) {
    if (url.contains("@")) {
      throw new BadInputException(
          "Other users can read a command line, so keep credentials out of --broker. Set %s and %s."
              .formatted(Credentials.BROKER_USER, Credentials.BROKER_PASSWORD));
    }
    Matcher parts = URL.matcher(url.strip().toLowerCase(Locale.ROOT));
    if (!parts.matches()) {
      throw new BadInputException(
          "--broker takes the broker's MQTT port, as tcp://HOST:1883 or, for TLS, ssl://HOST:8883.");
    }
    boolean secure = parts.group("secure") != null;
    if (authority.isPresent() && !secure) {
      throw new BadInputException("--broker-ca is for TLS. Give the broker as ssl://HOST:8883.");
    }
    int usualPort = secure ? 8883 : 1883;
    int port = parts.group("port") == null ? usualPort : Integer.parseInt(parts.group("port"));
    if (port < 1 || port > 65535) {
      throw new BadInputException("The port in --broker must be from 1 to 65535.");
    }
    return new BrokerAccount(
        parts.group("name") != null ? parts.group("name") : parts.group("ipv6"),
        port,
        secure
            ? Optional.of(authority.map(BrokerAccount::trusting).orElseGet(() -> systemTrust()))
            : Optional.empty(),
        credentials.brokerUser(),
        credentials.brokerPassword());
  }

  /** Holds no credentials, so it may be shown. */
  public String url() {
    return (tls.isPresent() ? "ssl://" : "tcp://")
        + (host.contains(":") ? "[" + host + "]" : host)
        + ":"
        + port;
  }

  BrokerAccount at(InetAddress address) {
    return new BrokerAccount(address.getHostAddress(), port, tls, user, password);
  }

  private static SSLContext systemTrust() {
    try {
      return SSLContext.getDefault();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("This Java has no TLS: " + e.getMessage(), e);
    }
  }

  private static SSLContext trusting(Path authority) {
    try (InputStream in = Files.newInputStream(authority)) {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (Certificate one : CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("authority-" + store.size(), one);
      }
      if (store.size() == 0) {
        throw new CertificateException("empty");
      }
      TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
      trust.init(store);
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(null, trust.getTrustManagers(), null);
      return context;
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + authority + ". Check --broker-ca.", e);
    } catch (GeneralSecurityException e) {
      throw new BadInputException(
          authority + " holds no certificate. Give the broker's CA certificate as PEM.", e);
    }
  }
}
