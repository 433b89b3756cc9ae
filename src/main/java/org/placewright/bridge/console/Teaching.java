package org.placewright.bridge.console;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.board.Board;
import org.placewright.board.Point;
import org.placewright.bridge.settings.RigSettings;
import org.placewright.bridge.teach.Alignment;
import org.placewright.bridge.teach.Landmarks;
import org.placewright.bridge.teach.Layout;
import org.placewright.bridge.teach.Mark;
import org.placewright.bridge.teach.Taught;
import org.placewright.execution.rig.Command;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/** Leads a person from slot to slot and from mark to mark, and notes where they are. */
public final class Teaching {
  private static final Pattern SLOT = Pattern.compile("(.+):(\\d{1,6})");

  private final JogConsole console;
  private final Pendant pendant;
  private final Machine machine;
  private final RigSettings settings;

  public Teaching(JogConsole console) {
    this.console = console;
    pendant = console.pendant();
    machine = console.kinematics().machine();
    settings = console.kinematics().settings();
  }

  /** Both ends of each bank, each tray's first pocket, and the heights that a motor has to find. */
  public static List<String> usualTargets(Machine machine, RigSettings settings) {
    Set<String> targets = new LinkedHashSet<>();
    for (Bank bank : machine.banks()) {
      targets.addAll(List.of(bank.name() + ":1", bank.name() + ":" + bank.slots()));
    }
    machine.trays().forEach(tray -> targets.add(tray.name() + ":1"));
    if (settings.spindle(1).z().isPresent()) {
      targets.addAll(machine.banks().isEmpty() ? List.of() : List.of("feeder"));
      targets.addAll(machine.trays().isEmpty() ? List.of() : List.of("tray"));
      targets.add("board");
    }
    return List.copyOf(targets);
  }

  /** Refuses what is neither a surface nor {@code BANK:SLOT}. */
  public static void checkTarget(Machine machine, String target) {
    Matcher slot = SLOT.matcher(target);
    if (slot.matches()) {
      checkSlot(machine, slot.group(1), Integer.parseInt(slot.group(2)));
    } else if (!Taught.SURFACES.contains(target)) {
      throw new BadInputException(
          "'" + target + "' cannot be taught. Name a slot as BANK:N, or board, feeder or tray.");
    }
  }

  static void checkSlot(Machine machine, String source, int slot) {
    int count = Layout.slotsOf(machine, source);
    if (count == 0) {
      List<String> names = machine.sourceNames();
      throw new BadInputException(
          "There is no bank or tray '" + source + "'. " + Spelling.advice(source, names));
    }
    if (slot < 1 || slot > count) {
      throw new BadInputException("The slots of " + source + " are 1 to " + count + ".");
    }
  }

  /** Teaches each target in turn. {@code save} gets the result after each, so none is lost. */
  public void teach(List<String> targets, Taught before, Consumer<Taught> save) {
    Taught taught = before;
    for (String target : targets) {
      Matcher slot = SLOT.matcher(target);
      JogConsole.Ending ending =
          slot.matches() ? findSlot(slot, taught) : findSurface(target, taught);
      if (ending == JogConsole.Ending.QUIT) {
        return;
      }
      if (ending == JogConsole.Ending.OK) {
        taught = slot.matches() ? withSlot(slot, taught) : withHeight(target, taught);
        save.accept(taught);
      }
    }
  }

  private JogConsole.Ending findSlot(Matcher slot, Taught taught) {
    String source = slot.group(1);
    Point guess =
        Layout.of(machine, settings, taught).pickPoint(source, Integer.parseInt(slot.group(2)));
    console.attempt(() -> pendant.goOver(console.kinematics().carrierOf(source), guess));
    return console.adjust(
        "Centre the nozzle over the pocket at " + source + " " + slot.group(2) + ".");
  }

  private Taught withSlot(Matcher slot, Taught taught) {
    Point at = pendant.tipOver(console.kinematics().carrierOf(slot.group(1)));
    return taught.withSlot(slot.group(1), Integer.parseInt(slot.group(2)), at);
  }

  private JogConsole.Ending findSurface(String surface, Taught taught) {
    Optional<String> source =
        surface.equals("tray")
            ? machine.trays().stream().map(Tray::name).findFirst()
            : machine.banks().stream().map(Bank::name).findFirst();
    if (surface.equals("board")) {
      console.attempt(() -> pendant.goOver(Command.TABLE, machine.table().origin()));
    } else if (source.isPresent()) {
      Point guess = Layout.of(machine, settings, taught).pickPoint(source.get(), 1);
      console.attempt(() -> pendant.goOver(console.kinematics().carrierOf(source.get()), guess));
    }
    String what =
        switch (surface) {
          case "board" -> "the bare board";
          case "tray" -> "the floor of an empty pocket";
          default -> "a part in its tape";
        };
    while (true) {
      JogConsole.Ending ending =
          console.adjust("Lower the nozzle until it just touches " + what + ".");
      boolean low = pendant.height().filter(z -> z < settings.heights().safe()).isPresent();
      if (ending != JogConsole.Ending.OK || low) {
        return ending;
      }
      console.terminal().say("The nozzle is not below the safe height, so it touches nothing.");
    }
  }

  private Taught withHeight(String surface, Taught taught) {
    return taught.withHeight(surface, pendant.height().orElseThrow());
  }

  /** The marks that were found; none if the user quit. Each one found improves the next guess. */
  public List<Mark> findMarks(Board board, List<String> refs, Alignment expected) {
    List<Mark> marks = new ArrayList<>();
    Point error = Point.ZERO;
    for (String ref : refs) {
      Point onBoard = Landmarks.find(board, ref);
      Point guess = expected.toMachine(onBoard).plus(error);
      console.attempt(() -> pendant.goOver(Command.TABLE, guess));
      JogConsole.Ending ending = console.adjust("Centre the nozzle over " + ref + ".");
      if (ending == JogConsole.Ending.QUIT) {
        return List.of();
      }
      if (ending == JogConsole.Ending.OK) {
        Point found = pendant.tipOver(Command.TABLE);
        marks.add(new Mark(ref, onBoard, found));
        error = found.minus(expected.toMachine(onBoard));
      }
    }
    return marks;
  }
}
