package org.placewright.formats.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.bridge.moves.Rehearsal;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Taught;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.formats.yaml.Trees;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;
import org.placewright.support.Bundled;
import org.placewright.support.Spelling;

/** A profile's {@code rig} section, over the bundled files of firmware-bridge that it builds on. */
public final class RigProfiles {
  private static final String FOLDER = "firmware-bridge";
  private static final String[] KEYS =
      "base baud dialect commands z heights dwell spindles sensor feeders axes".split(" ", -1);

  private RigProfiles() {}

  /** Reads the section from its place in a file, so that errors have lines. */
  public static RigSettings read(Node rig, Machine machine) {
    List<Fields> layers = new ArrayList<>(List.of(rig.fields(KEYS)));
    Optional<Node> base = Optional.of(layers.get(0).get("base"));
    while (base.isPresent()) {
      layers.add(bundled(base.get()));
      base = layers.get(layers.size() - 1).find("base");
    }
    return new SettingsReader(new Section(layers), machine).read();
  }

  /** Refuses a machine that cannot be driven. */
  public static RigSettings settings(Machine machine) {
    if (machine.rig().isEmpty()) {
      throw new BadInputException(
          "The machine "
              + machine.name()
              + " has no 'rig' section, so it can be planned and simulated but not driven. Plan for"
              + " lumenpnp-v4, grbl-1 or revolver-rig, or add the section (see docs/rig-profiles.md).");
    }
    Node profile = Trees.node(machine.name(), Map.of("rig", machine.rig()));
    return read(profile.fields("rig").get("rig"), machine);
  }

  /** Seconds for one board at full speed, by the firmware's own timing. */
  public static double estimate(Plan plan) {
    RigSettings settings = settings(plan.machine());
    return new Rehearsal(plan, settings, Layout.of(plan, settings, Taught.NOTHING))
        .seconds(1, false);
  }

  private static Fields bundled(Node base) {
    String path = FOLDER + "/" + base.name() + ".yaml";
    String text =
        Bundled.text(path)
            .orElseThrow(
                () ->
                    base.error(
                        "there is no such base. "
                            + Spelling.advice(base.name(), Bundled.names(FOLDER, ".yaml"))));
    return Documents.parse(path, text).document(KEYS);
  }
}
