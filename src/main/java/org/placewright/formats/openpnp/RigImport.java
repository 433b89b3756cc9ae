package org.placewright.formats.openpnp;

import static org.placewright.formats.yaml.Trees.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.placewright.formats.rig.RigProfiles;
import org.placewright.machine.Axis;
import org.placewright.machine.Gantry;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import org.placewright.support.Decimals;

/** Makes a profile's {@code rig} section from a G-code driver. What is in doubt stops it whole. */
final class RigImport {
  private final Element xml;
  private final Element head;
  private final Axes axes;
  private final FeederImport feeders;
  private final Gaps gaps;
  private final List<String> remarks = new ArrayList<>();

  RigImport(Element xml, Axes axes, FeederImport feeders, Gaps gaps) {
    this.xml = xml;
    this.head = xml.get("heads").get("head");
    this.axes = axes;
    this.feeders = feeders;
    this.gaps = gaps;
  }

  Machine addTo(Machine machine) {
    try {
      Machine driven = machine.toBuilder().rig(rig(driver())).build();
      double delay = RigProfiles.settings(driven).dialect().startDelay();
      remarks.forEach(gaps::add);
      Gantry gantry = machine.gantry();
      return driven.toBuilder().gantry(new Gantry(gantry.body(), gantry.home(), delay)).build();
    } catch (BadInputException unfit) {
      gaps.add(
          "The G-code is not carried over, so the profile plans and simulates but drives nothing: "
              + unfit.getMessage());
      return machine;
    }
  }

  private Element driver() {
    List<Element> drivers =
        Axes.drivers(xml).stream().filter(driver -> driver.kind().startsWith("Gcode")).toList();
    require(!drivers.isEmpty(), "there is no G-code driver.");
    Element driver =
        drivers.stream()
            .filter(one -> isLetter("X", one) && isLetter("Y", one))
            .findFirst()
            .orElseThrow(() -> new BadInputException("no driver has the axes X and Y."));
    require(driver.scale("units") == 1, "the driver does not work in millimetres.");
    if (drivers.size() > 1) {
      remarks.add("Only the driver that moves X and Y is carried over.");
    }
    return driver;
  }

  private boolean isLetter(String type, Element driver) {
    return axes.motor(type).filter(axis -> letter(axis, driver).equals(type)).isPresent();
  }

  private static String letter(Element axis, Element driver) {
    return axis.attribute("driver-id").equals(driver.attribute("id"))
        ? axis.attribute("letter")
        : "";
  }

  private Map<String, Object> rig(Element driver) {
    DriverCommands commands = new DriverCommands(driver, head);
    Map<String, Object> rig = map("base", firmware(driver));
    driver.find("serial").ifPresent(serial -> rig.put("baud", serial.number("baud")));
    rig.put("commands", commands.aroundJob());
    List<Element> nozzles = head.all("nozzles", "nozzle");
    List<Map<String, Object>> spindles =
        nozzles.stream().map(nozzle -> spindle(nozzle, driver, commands)).toList();
    OptionalDouble level =
        spindles.stream()
            .filter(spindle -> spindle.containsKey("mirror"))
            .mapToDouble(spindle -> (Double) spindle.getOrDefault("mirror", 0.0) / 2)
            .findFirst();
    addHeights(rig, lift(nozzles.get(0)), level);
    rig.put(
        "dwell",
        map("pick", MachineImport.dwell(xml, "pick"), "place", MachineImport.dwell(xml, "place")));
    rig.put("spindles", spindles);
    rig.put("feeders", feeding());
    remarks.add(
        "Vision, vacuum sensing, lights, backlash and runout are not carried over. If Placewright is to drive the machine, remove 'camera': a rig makes no camera stop.");
    return rig;
  }

  private Map<String, Object> feeding() {
    Map<String, Object> feeding = map("angle", feeders.angles());
    if (feeders.hasOtherReels()) {
      remarks.add("The commands that advance feeders are not carried over. See rig.feeders.");
    } else if (!feeders.photonAddresses().isEmpty()) {
      feeding.putAll(map("kind", "photon", "first-address", feeders.photonAddresses()));
    }
    return feeding;
  }

  private static String firmware(Element driver) {
    String name = driver.find("detected-firmware").map(Element::text).orElse("");
    return List.of("marlin", "grbl").stream()
        .filter(name.toLowerCase(Locale.ROOT)::contains)
        .findFirst()
        .orElseThrow(() -> new BadInputException("the detected firmware is not Marlin or grbl."));
  }

  private Element lift(Element nozzle) {
    return axes.behind(nozzle.attribute("axis-Z-id"))
        .orElseThrow(() -> new BadInputException(nozzle.label() + " has no Z motor."));
  }

  private Map<String, Object> spindle(Element nozzle, Element driver, DriverCommands commands) {
    Map<String, Object> spindle = map("z", letter(lift(nozzle), driver));
    axes.byId(nozzle.attribute("axis-Z-id"))
        .filter(axis -> !Axes.hasMotor(axis))
        .ifPresent(mapped -> spindle.put("mirror", mirror(mapped)));
    axes.behind(nozzle.attribute("axis-rotation-id"))
        .ifPresent(axis -> spindle.put("rotation", letter(axis, driver)));
    spindle.put("vacuum-on", commands.vacuum(nozzle, true));
    spindle.put("vacuum-off", commands.vacuum(nozzle, false));
    if (nozzle.get("head-offsets").height() != 0) {
      remarks.add("The nozzles' offsets in Z are not carried over. Level the tips.");
    }
    return spindle;
  }

  /** On the far side of a seesaw, the motor's position and the tip's height have a fixed sum. */
  private static double mirror(Element axis) {
    require(axis.kind().equals("ReferenceMappedAxis"), axis.label() + " is a cam or a transform.");
    double first = axis.get("map-input-0").length() + axis.get("map-output-0").length();
    double second = axis.get("map-input-1").length() + axis.get("map-output-1").length();
    require(Math.abs(first - second) < 1e-3, axis.label() + " is scaled, not just mirrored.");
    return Decimals.round(first, 3);
  }

  private void addHeights(Map<String, Object> rig, Element lift, OptionalDouble level) {
    double safe =
        Axes.limit(lift, "safe-zone-low")
            .orElseThrow(() -> new BadInputException(lift.label() + " has no safe zone."));
    double travel = level.orElse(safe);
    Axis rates =
        axes.rates(lift)
            .filter(Axis::accelerates)
            .orElseThrow(() -> new BadInputException(lift.label() + " has no acceleration."));
    OptionalDouble min = Axes.limit(lift, "soft-limit-low");
    OptionalDouble max = Axes.limit(lift, "soft-limit-high");
    if (min.isEmpty() || max.isEmpty()) {
      remarks.add("Z has no soft limits. Check rig.z.min and rig.z.max.");
    }
    double top = level.isPresent() ? 2 * travel : travel;
    Map<String, Object> z = map("speed", rates.speed(), "accel", rates.accel());
    z.putAll(map("min", min.orElse(Math.min(0, safe - 1)), "max", max.orElse(top)));
    rig.put("z", z);
    double aloft = Decimals.round(safe - 1, 3);
    Map<String, Object> heights = map("travel", travel, "safe", safe);
    heights.putAll(map("board", aloft, "feeder", aloft));
    discardHeight(safe).ifPresent(height -> heights.put("discard", height));
    rig.put("heights", heights);
    remarks.add(
        "The heights of board, feeders and trays are set just below safe Z, so that no nozzle can"
            + " strike them. Correct them under rig.heights before a run.");
  }

  private Optional<Double> discardHeight(double safe) {
    return xml.find("discard-location")
        .map(place -> Decimals.round(place.height(), 3))
        .filter(height -> height != 0 && height < safe);
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new BadInputException(otherwise);
    }
  }
}
