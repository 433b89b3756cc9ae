package org.placewright.execution.journal;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.motion.Step;

/** Tells plans apart by what they do. Journals store it, so it must never change its mind. */
final class Fingerprint {
  private Fingerprint() {}

  static String of(Plan plan) {
    List<String> facts =
        new ArrayList<>(List.of(plan.machine().name(), plan.board().side().name()));
    Stream.concat(plan.board().placements().stream(), plan.board().removals().stream())
        .forEach(
            site ->
                facts.addAll(
                    List.of(
                        site.ref(),
                        site.part().id().value(),
                        site.part().id().packageName(),
                        rounded(site.position().x()),
                        rounded(site.position().y()),
                        rounded(site.rotation()))));
    facts.addAll(plan.setup().nozzles());
    for (Step step : plan.steps()) {
      Action action = step.action();
      facts.addAll(List.of(action.kind().name() + action.spindle(), action.ref(), action.nozzle()));
      action.picks().forEach(pick -> facts.addAll(List.of(pick.ref(), pick.bank() + pick.slot())));
    }
    try {
      byte[] text = String.join("\0", facts).getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private static String rounded(double value) {
    return String.valueOf(Math.round(value * 1000));
  }
}
