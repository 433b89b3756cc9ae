package org.placewright.formats.plan;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;

/** A plan's placement sequence and loading list as CSV. */
public final class PlanTables {
  private static final CSVFormat QUOTED_TEXT =
      CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.NON_NUMERIC).get();

  /** Where a formula would start: in a cell, or in what some spreadsheets would split it into. */
  private static final Pattern FORMULA =
      Pattern.compile("(^|[;\\t\\r\\n])(?=[\\s\"]*+[=+\\-@＝＋－＠])");

  private PlanTables() {}

  /** Positions are from the table's origin, as the machine sees the board. */
  public static String sequence(Plan plan) {
    StringBuilder csv =
        new StringBuilder(
            "Order,Trip,Ref,Value,Package,X (mm),Y (mm),Rotation,Spindle,Nozzle,Bank,Slot,Time (s)"
                + "\r\n");
    int order = 0;
    for (PlacementList.Entry entry : PlacementList.of(plan)) {
      Placement placement = entry.placement();
      Part part = placement.part();
      order++;
      row(
          csv,
          order,
          entry.trip(),
          placement.ref(),
          part.id().value(),
          part.id().packageName(),
          placement.position().x(),
          placement.position().y(),
          placement.rotation(),
          entry.pick().spindle(),
          part.nozzle(),
          entry.pick().bank(),
          entry.pick().slot(),
          entry.time());
    }
    return csv.toString();
  }

  public static String loading(Plan plan) {
    StringBuilder csv =
        new StringBuilder("Bank,Slot,Last slot,Value,Package,Tape (mm),Nozzle,Picks,In place\r\n");
    for (LoadingList.Entry entry : LoadingList.of(plan)) {
      Feeder feeder = entry.feeder();
      row(
          csv,
          feeder.bank(),
          feeder.slot(),
          Math.max(feeder.slot(), entry.lastSlot()),
          feeder.part().value(),
          feeder.part().packageName(),
          feeder.tapeWidth(),
          entry.nozzle(),
          entry.picks(),
          entry.fixed() ? "yes" : "no");
    }
    return csv.toString();
  }

  private static void row(StringBuilder csv, Object... cells) {
    csv.append(QUOTED_TEXT.format(Arrays.stream(cells).map(PlanTables::cell).toArray()));
    csv.append("\r\n");
  }

  private static Object cell(Object value) {
    if (value instanceof Double number) {
      BigDecimal rounded =
          BigDecimal.valueOf(number).setScale(6, RoundingMode.HALF_EVEN).stripTrailingZeros();
      return rounded.setScale(Math.max(0, rounded.scale()), RoundingMode.UNNECESSARY);
    }
    return value instanceof String text ? FORMULA.matcher(text).replaceAll("$1'") : value;
  }
}
