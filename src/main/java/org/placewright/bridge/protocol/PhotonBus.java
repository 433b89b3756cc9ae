package org.placewright.bridge.protocol;

import java.util.Optional;

/**
 * Photon feeders behind Marlin's {@code M485}. A feeder does not answer while it is moving tape.
 */
public final class PhotonBus {
  /** How long Marlin waits for a feeder's answer, in seconds. */
  public static final double REPLY_TIME = 0.05;

  private static final String REPLY = "rs485-reply:";
  private static final int TRIES = 5;

  private final Firmware firmware;
  private int packets;

  public PhotonBus(Firmware firmware) {
    this.firmware = firmware;
  }

  /** The line that advances a feeder by this many millimetres. */
  public static String feedLine(int address, int id, double pitch) {
    return line(PhotonPacket.of(address, 0, id, PhotonPacket.FEED, distance(pitch)));
  }

  /** Makes a feeder ready; false if there is none at the address. */
  public boolean initialise(int address) {
    for (int i = 0; i < TRIES; i++) {
      Optional<PhotonPacket> ready =
          ask(address, PhotonPacket.GET_ID, "")
              .flatMap(identity -> ask(address, PhotonPacket.INITIALISE, identity.data()));
      if (ready.isPresent() && ready.get().code() == PhotonPacket.OK) {
        return true;
      }
    }
    return false;
  }

  /** Starts a feed. Without an answer the tape may have moved, so the order is not repeated. */
  public void feed(int address, double pitch) {
    Optional<PhotonPacket> reply = ask(address, PhotonPacket.FEED, distance(pitch));
    boolean reseated = reply.isPresent() && reply.get().code() == PhotonPacket.UNINITIALISED;
    if (reseated && initialise(address)) {
      ask(address, PhotonPacket.FEED, distance(pitch));
    }
  }

  /** Waits for a feed that takes about this long; false if it failed or the feeder stays silent. */
  public boolean awaitFeed(int address, double seconds) {
    int polls = (int) ((2 * seconds + 1) / REPLY_TIME);
    for (int i = 0; i < polls; i++) {
      Optional<PhotonPacket> status = ask(address, PhotonPacket.STATUS, "");
      if (status.isPresent() && status.get().code() != PhotonPacket.FEEDING) {
        return status.get().code() == PhotonPacket.OK;
      }
    }
    return false;
  }

  private Optional<PhotonPacket> ask(int address, int command, String data) {
    PhotonPacket request = PhotonPacket.of(address, 0, packets++, command, data);
    return firmware.send(line(request), REPLY_TIME).stream()
        .filter(line -> line.startsWith(REPLY))
        .flatMap(line -> PhotonPacket.parse(line.substring(REPLY.length())).stream())
        .filter(reply -> reply.from() == address && reply.id() == request.id())
        .findFirst();
  }

  private static String distance(double pitch) {
    return PhotonPacket.hex((int) Math.round(pitch * 10));
  }

  private static String line(PhotonPacket packet) {
    return "M485 " + packet.text();
  }
}
