package org.placewright.formats.rig;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.placewright.bridge.RigOptions;
import org.placewright.bridge.RigSession;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Taught;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;

/** Opens a rig from a plan and the files that belong to its machine. */
public final class Rigs {
  private Rigs() {}

  /** Connects and checks everything that needs no motion. */
  public static RigSession open(Plan plan, RigOptions options) {
    RigSettings settings = RigProfiles.settings(plan.machine());
    Taught taught = taught(plan.machine(), options.taught(), options.isVirtual());
    return RigSession.open(plan, settings, taught, options);
  }

  /** A file that is named must exist; the usual one need not. */
  static Taught taught(Machine machine, Optional<Path> file, boolean virtual) {
    if (file.isPresent() && !Files.exists(file.get())) {
      throw new BadInputException(
          "There is no file " + file.get() + ". 'placewright rig align' makes it.");
    }
    return TaughtFile.read(file.orElseGet(() -> TaughtFile.usual(machine, virtual)), machine);
  }
}
