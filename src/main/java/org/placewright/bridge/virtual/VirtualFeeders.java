package org.placewright.bridge.virtual;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.bridge.protocol.PhotonPacket;
import org.placewright.bridge.settings.Feeding;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;

/** Reels and trays. A tape's pocket is empty from a pick until its feeder has advanced. */
final class VirtualFeeders {
  private final Plan plan;
  private final Feeding feeding;
  private final Map<PartId, Part> parts = new HashMap<>();
  private final Map<Feeder, Double> readyAt = new HashMap<>();
  private final Map<Integer, Double> photonBusyUntil = new HashMap<>();
  private final Set<Pocket> emptied = new HashSet<>();

  /** A slot's pick position or a tray's pocket. */
  record Pocket(Feeder feeder, int slot) {}

  VirtualFeeders(Plan plan, Feeding feeding) {
    this.plan = plan;
    this.feeding = feeding;
    plan.board().parts().forEach(part -> parts.put(part.id(), part));
  }

  Stream<Pocket> pockets() {
    return plan.setup().feeders().stream().flatMap(this::pockets);
  }

  private Stream<Pocket> pockets(Feeder feeder) {
    return plan.machine()
        .tray(feeder.bank())
        .map(tray -> IntStream.rangeClosed(1, tray.pockets().size()))
        .orElseGet(() -> IntStream.of(feeder.slot()))
        .mapToObj(slot -> new Pocket(feeder, slot));
  }

  /** What lies in a pocket now. */
  Optional<Part> peek(Pocket pocket, double now) {
    boolean there = !emptied.contains(pocket) && readyAt.getOrDefault(pocket.feeder(), 0.0) <= now;
    return there ? Optional.ofNullable(parts.get(pocket.feeder().part())) : Optional.empty();
  }

  void take(Pocket pocket, double now) {
    if (plan.machine().tray(pocket.feeder().bank()).isPresent()) {
      emptied.add(pocket);
    } else if (feeding.kind() == Feeding.Kind.AUTOMATIC) {
      advance(pocket.feeder(), now);
    } else {
      readyAt.put(pocket.feeder(), Double.POSITIVE_INFINITY);
    }
  }

  void refillTrays() {
    emptied.clear();
  }

  /** Advances the feeder whose lines these were, if any. */
  void hear(Predicate<List<String>> justSent, double now) {
    if (feeding.kind() == Feeding.Kind.COMMAND) {
      // Pauses among the lines have passed already, so the tape has arrived.
      reels().filter(f -> justSent.test(feeding.advanceLines(f))).forEach(f -> readyAt.put(f, now));
    }
  }

  /** A Photon feeder's reply; nothing from an empty slot or a feeder that is moving. */
  Optional<String> photon(String hex, double now) {
    Optional<PhotonPacket> parsed = PhotonPacket.parse(hex);
    if (parsed.isEmpty() || photonBusyUntil.getOrDefault(parsed.get().to(), 0.0) > now) {
      return Optional.empty();
    }
    PhotonPacket request = parsed.get();
    return reels()
        .filter(feeder -> feeding.address(feeder) == request.to())
        .findFirst()
        .map(feeder -> answer(request, feeder, now).text());
  }

  private PhotonPacket answer(PhotonPacket request, Feeder feeder, double now) {
    String identity = PhotonPacket.hex(request.to()).repeat(12);
    int status = PhotonPacket.OK;
    String data = request.code() == PhotonPacket.STATUS ? "" : identity;
    if (request.code() == PhotonPacket.INITIALISE && request.data().equals(identity)) {
      photonBusyUntil.put(request.to(), now);
    } else if (request.code() == PhotonPacket.FEED && !photonBusyUntil.containsKey(request.to())) {
      status = PhotonPacket.UNINITIALISED;
    } else if (request.code() == PhotonPacket.FEED) {
      double seconds = Integer.parseInt("0" + request.data(), 16) / 10.0 * feeding.secondsPerMm();
      photonBusyUntil.put(request.to(), now + seconds);
      readyAt.put(feeder, now + seconds);
      int millis = (int) (seconds * 1000);
      data = PhotonPacket.hex(millis >> 8) + PhotonPacket.hex(millis);
    }
    return PhotonPacket.of(0, request.to(), request.id(), status, data);
  }

  private void advance(Feeder feeder, double now) {
    readyAt.put(feeder, now + plan.machine().bank(feeder.bank()).orElseThrow().advanceTime());
  }

  private Stream<Feeder> reels() {
    return plan.setup().feeders().stream().filter(f -> plan.machine().bank(f.bank()).isPresent());
  }
}
