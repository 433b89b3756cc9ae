package org.placewright.bridge.protocol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.placewright.bridge.link.Link;
import org.placewright.bridge.link.RigClock;

/** A controller that answers the host's writes, in turn, from a script. */
final class ScriptedLink implements Link {
  final RigClock clock = new RigClock(Double.POSITIVE_INFINITY);
  final List<String> written = new ArrayList<>();
  private final Deque<String> script = new ArrayDeque<>();
  private String pending = "";

  /** One answer for each write, its lines parted by {@code /}; after the last comes silence. */
  ScriptedLink answers(String... answers) {
    written.clear();
    script.addAll(List.of(answers));
    return this;
  }

  @Override
  public void write(String bytes) {
    written.add(bytes.strip());
    String answer = script.isEmpty() ? "" : script.removeFirst();
    pending += answer.replace(" / ", "\r\n") + "\r\n";
  }

  @Override
  public String read(double seconds) {
    String bytes = pending;
    pending = "";
    clock.nap(bytes.isEmpty() ? seconds : 0);
    return bytes;
  }

  @Override
  public void close() {}
}
