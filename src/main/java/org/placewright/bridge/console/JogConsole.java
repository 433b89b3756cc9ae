package org.placewright.bridge.console;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.bridge.moves.Kinematics;
import org.placewright.bridge.moves.OutOfReachException;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Layout;
import org.placewright.support.BadInputException;

/** Moves a machine by typed words. None of them reaches the controller as it was typed. */
public final class JogConsole {
  private static final Pattern STEP = Pattern.compile("([a-z])([+-](?:\\d+[.,]?\\d*|[.,]\\d+))");
  private static final String HELP =
      """
        x+10 y-0.1   step sideways, in mm; a lowered nozzle is lifted for it
        z-1, r+90    step the tip's height, or turn it; up goes to travel height
        down, up     work a spindle that has a cylinder
        spindle 2    choose the spindle
        slot BANK N  go over a slot or a tray's pocket
        vacuum on, vacuum off, read   switch the vacuum, or read its sensor
        park, help, quit\
      """;

  private final Pendant pendant;
  private final Terminal terminal;
  private final Layout layout;
  private final Kinematics kinematics;
  private boolean helped;

  /** How a spell of jogging ended. */
  enum Ending {
    OK,
    SKIP,
    QUIT
  }

  public JogConsole(Pendant pendant, Terminal terminal, Layout layout, RigSettings settings) {
    this.pendant = pendant;
    this.terminal = terminal;
    this.layout = layout;
    this.kinematics = new Kinematics(layout.machine(), settings);
  }

  /** Until the user quits or the input ends. */
  public void run() {
    while (adjust("") != Ending.QUIT) {
      terminal.say("Nothing is being taught here. Type quit to leave.");
    }
  }

  Pendant pendant() {
    return pendant;
  }

  Terminal terminal() {
    return terminal;
  }

  Kinematics kinematics() {
    return kinematics;
  }

  /** Lets the user jog toward a goal, until ok, skip or quit. */
  Ending adjust(String goal) {
    if (!helped) {
      terminal.say(HELP);
      helped = true;
    }
    if (!goal.isEmpty()) {
      terminal.say(goal + " Then type ok, or skip.");
    }
    while (true) {
      String line = terminal.ask(pendant.describe() + " > ").orElse("quit");
      for (Ending ending : Ending.values()) {
        if (line.equalsIgnoreCase(ending.name())) {
          return ending;
        }
      }
      attempt(() -> obey(line));
    }
  }

  /** A mistyped word or a move beyond the limits does no harm, and is only told. */
  void attempt(Runnable action) {
    try {
      action.run();
    } catch (BadInputException | OutOfReachException refusal) {
      terminal.say(String.valueOf(refusal.getMessage()));
    }
  }

  private void obey(String line) {
    String plain = line.toLowerCase(Locale.ROOT).replaceAll("\\s+", " ");
    Matcher slot = Pattern.compile("(?i)slot\\s+(.+?)\\s+(\\d{1,6})").matcher(line);
    if (slot.matches()) {
      goToSlot(slot.group(1), Integer.parseInt(slot.group(2)));
    } else if (plain.matches("spindle \\d{1,3}")) {
      pendant.select(Integer.parseInt(plain.split(" ", -1)[1]));
    } else {
      switch (plain) {
        case "" -> {}
        case "help" -> terminal.say(HELP);
        case "up" -> pendant.raise();
        case "down" -> pendant.lower();
        case "park" -> pendant.park();
        case "read" -> terminal.say(pendant.readVacuum());
        case "vacuum on", "vacuum off" -> pendant.vacuum(plain.endsWith("on"));
        default -> step(plain);
      }
    }
  }

  void goToSlot(String source, int slot) {
    Teaching.checkSlot(layout.machine(), source, slot);
    pendant.goOver(kinematics.carrierOf(source), layout.pickPoint(source, slot));
  }

  private void step(String line) {
    List<Matcher> steps = Arrays.stream(line.split(" ")).map(STEP::matcher).toList();
    if (!steps.stream().allMatch(Matcher::matches)) {
      throw new BadInputException(
          "That is not a step such as x+1 or y-0.1. Type help for the rest.");
    }
    for (Matcher step : steps) {
      char axis = Character.toUpperCase(step.group(1).charAt(0));
      pendant.jog(axis, Double.parseDouble(step.group(2).replace(',', '.')));
    }
  }
}
