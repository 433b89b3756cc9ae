package org.placewright;

import java.nio.file.Path;
import org.placewright.formats.profile.SetupFile;

/** A machine profile, from {@link Placewright#loadMachine}. */
public final class Machine {
  final org.placewright.machine.Machine model;

  Machine(org.placewright.machine.Machine model) {
    this.model = model;
  }

  /** The name in its profile. */
  public String name() {
    return model.name();
  }

  /** This machine with the feeders and trays of a set-up file, which must stay where they are. */
  public Machine withSetup(Path file) {
    return PlacewrightException.translating(() -> new Machine(SetupFile.apply(file, model)));
  }
}
