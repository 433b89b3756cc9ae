package org.placewright.bridge.link;

import org.placewright.execution.rig.RigException;

/** Bytes to and from a controller, one to a character. A link that is lost throws RigException. */
public interface Link extends AutoCloseable {
  /** May be called while another thread reads. */
  void write(String bytes);

  /** What has arrived. Waits for at most this many seconds, and may give up early with nothing. */
  String read(double seconds);

  @Override
  void close();

  /** The fault of a link that has gone. */
  static RigException lost(String port) {
    return new RigException(
        "The link to " + port + " was lost.",
        "Check the cable and the controller's power, then resume the job.");
  }
}
