package org.placewright.formats.rig;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.placewright.bridge.settings.Dialect;
import org.placewright.bridge.settings.Feeding;
import org.placewright.bridge.teach.Layout;
import org.placewright.formats.yaml.Node;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.support.Spelling;

/** Reads {@code rig.feeders}. */
final class FeedingReader {
  /** A Photon feed is one byte of tenths of a millimetre. */
  private static final double LONGEST_PITCH = 25.5;

  private static final int LAST_PHOTON_ADDRESS = 254;

  private FeedingReader() {}

  static Feeding read(Section rig, Machine machine, Dialect dialect) {
    Section feeders =
        rig.section(
            "feeders",
            "kind",
            "advance",
            "first-address",
            "angle",
            "pitch",
            "package-pitch",
            "seconds-per-mm");
    Feeding.Kind kind =
        feeders.find("kind").map(n -> n.choice(Feeding.Kind.class)).orElse(Feeding.Kind.AUTOMATIC);
    if (kind == Feeding.Kind.PHOTON && dialect.protocol() != Dialect.Protocol.MARLIN) {
      throw feeders.get("kind").error("only Marlin talks to Photon feeders. Choose another kind.");
    }
    List<String> advance =
        kind != Feeding.Kind.COMMAND
            ? List.of()
            : new Templates(dialect.lineLength())
                .stillLines(Optional.of(feeders.get("advance")), "slot", "address", "pitch");
    NavigableMap<Double, Double> byWidth = new TreeMap<>(Map.of(8.0, 4.0));
    feeders.entries("pitch").forEach((width, node) -> byWidth.put(width(width, node), pitch(node)));
    Map<String, Double> byPackage = new LinkedHashMap<>();
    feeders.entries("package-pitch").forEach((word, node) -> byPackage.put(word, pitch(node)));
    return new Feeding(
        kind,
        advance,
        addresses(feeders, machine, kind),
        angles(feeders, machine),
        byWidth,
        byPackage,
        feeders.find("seconds-per-mm").map(node -> node.number(0, 10)).orElse(0.22));
  }

  private static Map<String, Double> angles(Section feeders, Machine machine) {
    Map<String, Double> angles = new HashMap<>();
    for (Map.Entry<String, Node> entry : feeders.entries("angle").entrySet()) {
      if (Layout.slotsOf(machine, entry.getKey()) == 0) {
        throw entry.getValue().error("there is no such bank or tray. Correct the name.");
      }
      angles.put(entry.getKey(), entry.getValue().number(-360, 360));
    }
    return angles;
  }

  private static double width(String key, Node node) {
    if (!key.matches("\\d{1,3}(\\.\\d+)?")) {
      throw node.error("the key is a tape's width in mm, such as 12. Correct it.");
    }
    return Double.parseDouble(key);
  }

  private static double pitch(Node node) {
    return node.number(0.1, LONGEST_PITCH);
  }

  /** A bank that is not named goes on from the one before it. */
  private static Map<String, Integer> addresses(
      Section feeders, Machine machine, Feeding.Kind kind) {
    Map<String, Node> given = feeders.entries("first-address");
    List<String> banks = machine.banks().stream().map(Bank::name).toList();
    given.forEach(
        (name, node) -> {
          if (!banks.contains(name)) {
            throw node.error("there is no such bank. " + Spelling.advice(name, banks));
          }
        });
    Map<String, Integer> first = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    int next = 1;
    for (Bank bank : machine.banks()) {
      Node node = given.get(bank.name());
      next = node == null ? next : node.integer(0, 9999);
      first.put(bank.name(), next);
      for (int slot = 0; slot < bank.slots(); slot++, next++) {
        boolean fits = next >= 1 && next <= LAST_PHOTON_ADDRESS && taken.add(next);
        if (kind == Feeding.Kind.PHOTON && !fits) {
          throw feeders.error(
              "Photon slots need addresses of their own from 1 to 254, and those of "
                  + bank.name()
                  + " are not. Correct feeders.first-address.");
        }
      }
    }
    return first;
  }
}
