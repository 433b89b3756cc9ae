package org.placewright.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Print the tab-completion script for bash and zsh.",
    footer = {
      "",
      "Example:",
      "  placewright completion > ~/.placewright.bash",
      "  source ~/.placewright.bash"
    })
final class CompletionCommand implements Runnable {
  @SuppressWarnings("NullAway.Init")
  @Spec
  CommandSpec spec;

  @Override
  public void run() {
    CommandLine root = spec.root().commandLine();
    Commands.NAMES.stream()
        .filter(name -> !name.equals(spec.name()))
        .forEach(name -> Commands.add(root, name));
    spec.commandLine().getOut().print(AutoComplete.bash(root.getCommandName(), root));
  }
}
