package org.placewright.telemetry.station;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.execution.FeederStatus;
import org.placewright.execution.JobStatus;
import org.placewright.machine.Bank;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.MachineState;
import org.placewright.motion.Plan;
import org.placewright.support.Decimals;
import org.placewright.support.Spelling;

/** The payloads that describe one job: its loading list, its parts and the head's position. */
final class JobReports {
  private final LoadedJob job;
  private final List<String> refs;
  private final Map<String, Integer> indexOfRef = new HashMap<>();

  JobReports(LoadedJob job) {
    this.job = job;
    refs = job.plan().board().placements().stream().map(Placement::ref).toList();
    refs.forEach(ref -> indexOfRef.put(ref, indexOfRef.size()));
  }

  String name() {
    return job.name();
  }

  Payloads.Job summary(JobStatus status) {
    Plan plan = job.plan();
    return new Payloads.Job(
        job.name(),
        plan.machine().name(),
        Spelling.of(plan.board().side()),
        refs.size(),
        Decimals.round(plan.cycleTime(), 3),
        plan.setup().nozzles(),
        status.feeders().stream()
            .map(JobReports::loading)
            .sorted(
                Comparator.comparing(Payloads.Loading::bank).thenComparing(Payloads.Loading::slot))
            .toList(),
        job.notes());
  }

  Payloads.Parts parts(int board, JobStatus status, List<String> lifted) {
    char[] marks = new char[refs.size()];
    Arrays.fill(marks, '.');
    mark(marks, status.board().placed(), 'p');
    mark(marks, status.board().skipped(), 's');
    return new Payloads.Parts(board, refs, new String(marks), List.copyOf(lifted));
  }

  Payloads.Position position(Action.Kind action, double seconds, MachineState machine) {
    Map<String, Double> banks = new LinkedHashMap<>();
    for (Bank bank : job.plan().machine().banks()) {
      Point offset = machine.bankOffsets().getOrDefault(bank.name(), Point.ZERO);
      banks.put(bank.name(), Decimals.round(offset.x(), 3));
    }
    String[] holding = new String[job.plan().machine().head().spindles()];
    Arrays.fill(holding, "");
    machine.held().forEach(part -> holding[part.spindle() - 1] = part.ref());
    return new Payloads.Position(
        Spelling.of(action),
        machine.workingSpindle(),
        Decimals.round(seconds, 3),
        pair(machine.gantry()),
        pair(machine.tableOffset()),
        banks,
        List.of(holding));
  }

  /** A removal has no mark. */
  private void mark(char[] marks, List<String> marked, char mark) {
    for (String ref : marked) {
      Integer index = indexOfRef.get(ref);
      if (index != null) {
        marks[index] = mark;
      }
    }
  }

  private static List<Double> pair(Point point) {
    return List.of(Decimals.round(point.x(), 3), Decimals.round(point.y(), 3));
  }

  private static Payloads.Loading loading(FeederStatus status) {
    Feeder feeder = status.feeder();
    return new Payloads.Loading(
        feeder.position(),
        feeder.bank(),
        feeder.slot(),
        feeder.part().value(),
        feeder.part().packageName(),
        feeder.tapeWidth(),
        status.perBoard());
  }
}
