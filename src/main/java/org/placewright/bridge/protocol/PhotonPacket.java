package org.placewright.bridge.protocol;

import java.util.HexFormat;
import java.util.Locale;
import java.util.Optional;

/**
 * A packet on the Photon feeders' bus: to, from, id, length, CRC, payload.
 *
 * @param payload as hexadecimal digits; its first byte is a command, or the status in a reply
 */
public record PhotonPacket(int to, int from, int id, String payload) {
  public static final int GET_ID = 0x01;
  public static final int INITIALISE = 0x02;
  public static final int FEED = 0x04;
  public static final int STATUS = 0x06;

  public static final int OK = 0x00;

  public static final int UNINITIALISED = 0x03;
  public static final int FEEDING = 0x04;

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  public static PhotonPacket of(int to, int from, int id, int code, String data) {
    return new PhotonPacket(to, from, id & 0xFF, hex(code) + data);
  }

  /** Nothing if the text is not a whole packet with the right CRC. */
  public static Optional<PhotonPacket> parse(String text) {
    String digits = text.strip().toUpperCase(Locale.ROOT);
    if (!digits.matches("([0-9A-F]{2}){6,}")) {
      return Optional.empty();
    }
    byte[] bytes = HEX.parseHex(digits);
    PhotonPacket packet =
        new PhotonPacket(bytes[0] & 0xFF, bytes[1] & 0xFF, bytes[2] & 0xFF, digits.substring(10));
    return packet.text().equals(digits) ? Optional.of(packet) : Optional.empty();
  }

  public static String hex(int value) {
    return HEX.toHexDigits((byte) value);
  }

  public int code() {
    return Integer.parseInt(payload.substring(0, 2), 16);
  }

  /** The payload after its first byte. */
  public String data() {
    return payload.substring(2);
  }

  public String text() {
    String header = hex(to) + hex(from) + hex(id) + hex(payload.length() / 2);
    return header + hex(crc(HEX.parseHex(header + payload))) + payload;
  }

  /** CRC-8 with the polynomial 7, starting from 0. */
  static int crc(byte[] bytes) {
    int crc = 0;
    for (byte next : bytes) {
      crc ^= next & 0xFF;
      for (int bit = 0; bit < 8; bit++) {
        crc = (crc << 1 ^ (crc >= 0x80 ? 7 : 0)) & 0xFF;
      }
    }
    return crc;
  }
}
