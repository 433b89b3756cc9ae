package org.placewright.telemetry.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A password, wrapped so that printing whatever holds it does not give it away. */
public final class Secret {
  private static final SecureRandom RANDOM = new SecureRandom();

  private final String text;

  public Secret(String text) {
    this.text = text;
  }

  /** 128 random bits, in hexadecimal. */
  public static Secret random() {
    byte[] bits = new byte[16];
    RANDOM.nextBytes(bits);
    return new Secret(HexFormat.of().formatHex(bits));
  }

  /** Takes the same time wherever the attempt differs. */
  public boolean matches(@Nullable String attempt) {
    return attempt != null && MessageDigest.isEqual(attempt.getBytes(UTF_8), text.getBytes(UTF_8));
  }

  public String reveal() {
    return text;
  }

  @Override
  public String toString() {
    return "(secret)";
  }
}
