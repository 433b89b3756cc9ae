package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Feeder;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.MachineBuilder;
import org.placewright.machine.Tray;
import org.placewright.support.Decimals;

/** Turns OpenPnP's feeders into banks and trays, with their parts in place. */
final class FeederImport {
  /** Feeders that present every part at their location. */
  private static final Set<String> REELS =
      Set.of("ReferenceAutoFeeder", "ReferenceTubeFeeder", "ReferenceLeverFeeder", "SchultzFeeder");

  /** Each such feeder was put there for its own tape, so any tape takes one slot. */
  private static final double ANY_TAPE = 200;

  private static final double USUAL_TAPE = 8;
  private static final double PHOTON_TAPE = 12;
  private static final double ADVANCE_SECONDS = 0.9;

  private record Slot(int address, Point at) {}

  private final Element xml;
  private final Machine frame;
  private final Catalogue catalogue;
  private final Gaps gaps;
  private final Set<String> names = new HashSet<>();
  private final List<Bank> banks = new ArrayList<>();
  private final List<Tray> trays = new ArrayList<>();
  private final List<Feeder> loaded = new ArrayList<>();
  private final List<Element> reels = new ArrayList<>();
  private final Map<String, Object> photonAddresses = new LinkedHashMap<>();
  private final Map<String, Object> angles = new LinkedHashMap<>();

  FeederImport(Element xml, Machine frame, Catalogue catalogue, Gaps gaps) {
    this.xml = xml;
    this.frame = frame;
    this.catalogue = catalogue;
    this.gaps = gaps;
  }

  MachineBuilder addTo(MachineBuilder machine) {
    xml.all("feeders", "feeder").forEach(this::add);
    addReels();
    addPhotonSlots();
    if (!banks.isEmpty()) {
      gaps.add("A feeder is assumed to take 0.9 s to advance.");
    }
    if (!catalogue.unknownIds().isEmpty()) {
      gaps.add("Part ids that are in no parts.xml beside the file are split at the last hyphen.");
    }
    if (banks.isEmpty() && trays.isEmpty()) {
      Point home = frame.gantry().home().plus(frame.head().offset(1));
      banks.add(SlotRows.bank("example", List.of(home), USUAL_TAPE, 0));
      gaps.add("No feeder could be carried over. Replace the bank 'example' with your own.");
    } else if (photonAddresses.isEmpty()) {
      gaps.add("There is no free slot: add a bank to plan with parts that are not in place.");
    }
    return machine.banks(banks).trays(trays).feeders(loaded);
  }

  /** The address of the first slot of each bank of Photon feeders. */
  Map<String, Object> photonAddresses() {
    return photonAddresses;
  }

  /** The angle at which the nozzle picks, for each bank and tray where that is not 0. */
  Map<String, Object> angles() {
    return angles;
  }

  boolean hasOtherReels() {
    return !reels.isEmpty();
  }

  private void add(Element feeder) {
    if (!feeder.flag("enabled", true) || feeder.attribute("part-id").isEmpty()) {
      gaps.add("Feeders that are disabled or have no part are left out", feeder.label());
    } else if (feeder.kind().equals("PhotonFeeder")) {
      gaps.add(
          "machine.xml does not say which slot a Photon feeder is in. The planner chooses one,"
              + " unless you list it under 'feeders'",
          feeder.attribute("part-id"));
    } else if (!REELS.contains(feeder.kind())) {
      Pockets.of(feeder)
          .ifPresentOrElse(
              pockets -> addTray(feeder, pockets),
              () ->
                  gaps.add("No feeder of the kind " + feeder.kind() + " is read", feeder.label()));
    } else if (reaches(position(feeder))) {
      reels.add(feeder);
    } else {
      gaps.add("Feeders beyond the soft limits are left out", feeder.label());
    }
  }

  private void addTray(Element feeder, Pockets pockets) {
    int used = Pockets.count(feeder, "feed-count", 0);
    List<Point> left =
        pockets.points().stream().skip(used).map(Point::rounded).takeWhile(this::reaches).toList();
    if (left.isEmpty()) {
      gaps.add("Strips and trays that are used up, not set up or out of reach", feeder.label());
      return;
    }
    if (pockets.open()) {
      gaps.add(
          "Strips of no stated length get " + Pockets.USUAL_STRIP + " pockets", feeder.label());
    }
    if (used > 0) {
      gaps.add("Pockets that OpenPnP has already emptied are left out", feeder.label());
    }
    String name = freeName(feeder.label());
    keepAngle(name, pockets.degrees());
    trays.add(new Tray(name, left));
    load(feeder, name, 1);
  }

  private void addReels() {
    reels.sort(
        Comparator.comparingDouble((Element reel) -> Math.rint(position(reel).y()))
            .thenComparingDouble(reel -> position(reel).x()));
    for (List<Element> row :
        SlotRows.split(reels, FeederImport::position, (one, next) -> angle(one) == angle(next))) {
      String name = freeName("row-" + (banks.size() + 1));
      List<Point> points = row.stream().map(FeederImport::position).toList();
      banks.add(SlotRows.bank(name, points, ANY_TAPE, ADVANCE_SECONDS));
      keepAngle(name, angle(row.get(0)));
      for (int slot = 1; slot <= row.size(); slot++) {
        load(row.get(slot - 1), name, slot);
      }
    }
  }

  private void addPhotonSlots() {
    Point offset = photonOffset();
    List<Slot> slots = new ArrayList<>();
    for (Element slot : xml.all("properties", "entry", "object", "slots", "slot")) {
      for (Element location : slot.all("location")) {
        Slot one = new Slot((int) slot.number("address"), Pose.of(location).apply(offset));
        if (reaches(one.at())) {
          slots.add(one);
        } else {
          gaps.add("Photon slots beyond the soft limits are left out", "" + one.address());
        }
      }
    }
    slots.sort(Comparator.comparingInt(Slot::address));
    for (List<Slot> row :
        SlotRows.split(slots, Slot::at, (one, next) -> next.address() == one.address() + 1)) {
      String name = freeName("photon-" + row.get(0).address());
      List<Point> points = row.stream().map(Slot::at).toList();
      banks.add(SlotRows.bank(name, points, PHOTON_TAPE, ADVANCE_SECONDS));
      photonAddresses.put(name, row.get(0).address());
    }
    if (!slots.isEmpty()) {
      gaps.add(
          "Photon slots are picked at their feeders' mean offset. Each feeder's own offset is not"
              + " carried over, nor is the pick angle: set it in rig.feeders.angle.");
    }
  }

  private Point photonOffset() {
    List<Point> offsets =
        xml.all("feeders", "feeder").stream()
            .filter(feeder -> feeder.kind().equals("PhotonFeeder"))
            .flatMap(feeder -> feeder.all("offset").stream())
            .map(Element::point)
            .toList();
    return new Point(
        offsets.stream().mapToDouble(Point::x).average().orElse(0),
        offsets.stream().mapToDouble(Point::y).average().orElse(0));
  }

  private void load(Element feeder, String source, int slot) {
    String id = feeder.attribute("part-id");
    double tape =
        feeder
            .find("tape-width")
            .map(Element::length)
            .orElse(Objects.requireNonNullElse(catalogue.data(id).tapeWidth(), USUAL_TAPE));
    loaded.add(new Feeder(catalogue.part(id), source, slot, tape));
  }

  private void keepAngle(String source, double degrees) {
    double angle = Decimals.round(Head.withinHalfTurn(degrees), 3);
    if (angle != 0) {
      angles.put(source, angle);
    }
  }

  private String freeName(String wanted) {
    String name = wanted.strip();
    for (int copy = 2; name.isEmpty() || !names.add(name); copy++) {
      name = wanted.strip() + "-" + copy;
    }
    return name;
  }

  private boolean reaches(Point point) {
    return frame.someSpindleReaches(point, Body.FIXED);
  }

  private static double angle(Element reel) {
    return reel.get("location").rotation();
  }

  private static Point position(Element reel) {
    return reel.get("location").point();
  }
}
