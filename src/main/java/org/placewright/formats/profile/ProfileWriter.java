package org.placewright.formats.profile;

import java.util.List;
import java.util.Map;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Axis;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Gantry;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.PartLimits;
import org.placewright.machine.Station;
import org.placewright.machine.Tray;

/** Turns a machine into a profile's tree, leaving out what has its default value. */
final class ProfileWriter {
  private ProfileWriter() {}

  static Map<String, Object> tree(Machine machine) {
    Map<String, Object> profile = Trees.map("format", Documents.FORMAT, "name", machine.name());
    put(profile, "description", machine.description(), "");
    profile.put("metric", machine.metric());
    profile.put("gantry", gantry(machine.gantry()));
    profile.put("head", head(machine.head()));
    put(profile, "banks", machine.banks().stream().map(ProfileWriter::bank).toList(), List.of());
    put(profile, "trays", machine.trays().stream().map(ProfileWriter::tray).toList(), List.of());
    profile.put(
        "table", withAxes(Trees.map("origin", machine.table().origin()), machine.table().body()));
    machine.camera().ifPresent(camera -> profile.put("camera", station(camera)));
    machine.changer().ifPresent(changer -> profile.put("changer", station(changer)));
    machine.discard().ifPresent(discard -> profile.put("discard", station(discard)));
    put(profile, "nozzles", machine.nozzleStock(), Map.of());
    put(profile, "part-limits", limits(machine.partLimits()), Map.of());
    put(profile, "feeders-per-part", machine.feedersPerPart(), 1);
    put(
        profile,
        "feeders",
        machine.feeders().stream().map(feeder -> FeederList.tree(machine, feeder)).toList(),
        List.of());
    put(profile, "rig", machine.rig(), Map.of());
    return profile;
  }

  static Map<String, Object> tray(Tray tray) {
    return Trees.map("name", tray.name(), "pockets", tray.pockets());
  }

  private static Map<String, Object> gantry(Gantry gantry) {
    Map<String, Object> tree = withAxes(Trees.map(), gantry.body());
    tree.put("home", gantry.home());
    put(tree, "start-delay", gantry.startDelay(), 0.0);
    return tree;
  }

  private static Map<String, Object> head(Head head) {
    Map<String, Object> tree = Trees.map("kind", head.kind(), "spindles", head.spindles());
    if (head.kind() == Head.Kind.REVOLVER) {
      tree.put("index-time", head.indexTime());
    } else {
      tree.put("offsets", head.offsets());
    }
    put(tree, "gang-pick", head.gangPick(), false);
    tree.put("pick-time", head.pickTime());
    tree.put("place-time", head.placeTime());
    head.rotation().ifPresent(axis -> tree.put("rotation", rates(axis)));
    put(tree, "clearance", head.clearance(), 0.0);
    return tree;
  }

  private static Map<String, Object> bank(Bank bank) {
    Map<String, Object> tree = Trees.map("name", bank.name(), "first-slot", bank.firstSlot());
    tree.put("pitch", bank.pitch());
    tree.put("slots", bank.slots());
    tree.put("slot-width", bank.slotWidth());
    put(tree, "advance-time", bank.advanceTime(), 0.0);
    return withAxes(tree, bank.body());
  }

  private static Map<String, Object> withAxes(Map<String, Object> tree, Body body) {
    if (body.x().moves()) {
      tree.put("x", axis(body.x()));
    }
    if (body.y().moves()) {
      tree.put("y", axis(body.y()));
    }
    return tree;
  }

  private static Map<String, Object> axis(Axis axis) {
    Map<String, Object> tree = rates(axis);
    put(tree, "min", axis.min(), Double.NEGATIVE_INFINITY);
    put(tree, "max", axis.max(), Double.POSITIVE_INFINITY);
    return tree;
  }

  private static Map<String, Object> rates(Axis axis) {
    Map<String, Object> tree = Trees.map("speed", axis.speed());
    put(tree, "accel", axis.accel(), Double.POSITIVE_INFINITY);
    return tree;
  }

  private static Map<String, Object> station(Station station) {
    return Trees.map("at", station.at(), "time", station.time());
  }

  private static Map<String, Object> limits(PartLimits limits) {
    Map<String, Object> tree = Trees.map();
    put(tree, "height", limits.height(), Double.POSITIVE_INFINITY);
    put(tree, "length", limits.length(), Double.POSITIVE_INFINITY);
    return tree;
  }

  private static void put(Map<String, Object> tree, String key, Object value, Object usual) {
    if (!value.equals(usual)) {
      tree.put(key, value);
    }
  }
}
