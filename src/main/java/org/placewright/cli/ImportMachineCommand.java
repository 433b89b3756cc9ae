package org.placewright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.openpnp.MachineImport;
import org.placewright.support.AtomicFile;
import org.placewright.support.FileNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import-machine",
    description = {
      "Make a machine profile from OpenPnP's machine.xml.",
      "Carries over axes, nozzles, feeders in place and G-code, and lists what it could not."
    },
    footer = {
      "",
      "Example:",
      "  placewright import-machine ~/.openpnp2/machine.xml --out my-machine.yaml"
    })
@SuppressWarnings("NullAway.Init")
final class ImportMachineCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "machine.xml", description = "A parts.xml beside it is read too.")
  Path file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The profile to write, in place of standard output. It names the machine.")
  @Nullable Path out;

  @Override
  public void run() {
    new Outputs(spec).check(out);
    String name = out == null ? "openpnp" : FileNames.stem(out.toString());
    MachineImport.Result result = MachineImport.read(file, name);
    PrintWriter err = spec.commandLine().getErr();
    if (out == null) {
      spec.commandLine().getOut().print(result.profile());
    } else {
      AtomicFile.write(out, result.profile());
      err.println("Wrote " + out);
    }
    err.println("Not carried over, or assumed:");
    result.gaps().forEach(gap -> err.println("- " + gap));
  }
}
