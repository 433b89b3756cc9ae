package org.placewright.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.placewright.board.Part;
import org.placewright.board.Side;
import org.placewright.formats.centroid.Component;
import org.placewright.formats.loader.BoardLoader;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.Entry;
import org.placewright.formats.loader.Listing;
import org.placewright.formats.text.InputFile;
import org.placewright.formats.yaml.Trees;
import org.placewright.support.Decimals;
import org.placewright.support.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@SuppressWarnings("NullAway.Init")
@Command(
    name = "board",
    description = {
      "Show how a placement file is read, row by row.",
      "Lists both sides in mm and degrees, neither mirrored nor shifted, with each part's nozzle"
          + " and tape, or the reason why it is left out."
    },
    footer = {
      "",
      "Examples:",
      "  placewright board simulation/sensor-node.csv",
      "  placewright board cpl.csv --bom bom.xlsx --json",
      "  placewright board odd.txt --columns ref=1,x=3,y=4,rotation=5 --unit mil"
    })
final class BoardCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "BOARD", description = "A centroid file, or an OpenPnP board or job.")
  Path file;

  @Mixin BoardOptions options;

  @Mixin JsonOption json;

  @Override
  public void run() {
    BoardSettings settings = options.settings();
    Listing listing = BoardLoader.list(InputFile.read(file), settings);
    PrintWriter out = spec.commandLine().getOut();
    if (json.wanted) {
      JsonOption.print(
          out,
          Trees.map(
              "source", listing.dialect().name(),
              "placements", listing.entries().stream().map(BoardCommand::tree),
              "notes", listing.notes()));
    } else {
      print(listing, out);
    }
    listing.notes().forEach(spec.commandLine().getErr()::println);
  }

  private static Map<String, Object> tree(Entry entry) {
    Component row = entry.component();
    Map<String, Object> tree =
        Trees.map(
            "ref", row.ref(),
            "value", row.part().value(),
            "package", row.part().packageName(),
            "x", row.position().x(),
            "y", row.position().y(),
            "rotation", row.rotation(),
            "side", row.side());
    if (!entry.ref().equals(row.ref())) {
      tree.put("uniqueRef", entry.ref());
    }
    entry.skipped().ifPresent(skip -> tree.put("skipped", skip.reason()));
    if (entry.isPlaced()) {
      Part part = entry.part();
      tree.put("nozzle", part.nozzle());
      tree.put("tapeWidth", part.tapeWidth());
      tree.put("height", part.height());
      tree.put("body", List.of(part.length(), part.width()));
      tree.put("packageKnown", entry.packageKnown());
    }
    return tree;
  }

  private static void print(Listing listing, PrintWriter out) {
    TextTable table =
        new TextTable("Ref", "Value", "Package", ">X mm", ">Y mm", ">Angle", "Side", "Handling");
    for (Entry entry : listing.entries()) {
      Component row = entry.component();
      table.row(
          entry.ref(),
          row.part().value(),
          row.part().packageName(),
          millimetres(row.position().x()),
          millimetres(row.position().y()),
          Decimals.text(row.rotation(), 3),
          Spelling.of(row.side()),
          entry
              .skipped()
              .map(skip -> "left out: " + skip.reason())
              .orElseGet(() -> handling(entry)));
    }
    table.print(out);
    out.println();
    out.println("Read as: " + listing.dialect().name());
    for (Side side : Side.values()) {
      if (!listing.on(side).isEmpty()) {
        out.println((side == Side.TOP ? "Top: " : "Bottom: ") + listing.summary(side));
      }
    }
  }

  private static String handling(Entry entry) {
    return entry.part().nozzle()
        + " nozzle, "
        + Decimals.text(entry.part().tapeWidth(), 3)
        + " mm tape"
        + (entry.correction() == 0 ? "" : ", turned by " + Decimals.text(entry.correction(), 3))
        + (entry.packageKnown() ? "" : " (default)");
  }

  private static String millimetres(double length) {
    return String.format(Locale.ROOT, "%.3f", Decimals.round(length, 3));
  }
}
