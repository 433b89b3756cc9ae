package org.placewright.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.loader.BoardSettings;
import org.placewright.formats.loader.LoadedBoard;
import org.placewright.formats.plan.PlanFile;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.Network;
import org.placewright.telemetry.mqtt.Topic;
import org.placewright.telemetry.station.Drive;
import org.placewright.telemetry.station.JobLoader;
import org.placewright.telemetry.station.LoadedJob;
import org.placewright.telemetry.station.StationSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "serve",
    customSynopsis = "placewright serve [BOARD_OR_PLAN...] [--machine NAME_OR_FILE] [OPTIONS]",
    description = {
      "Run a station with its dashboard and MQTT control.",
      "The station is simulated unless --port names a rig. Without --broker, a broker and the"
          + " dashboard start with it."
    },
    footer = {
      "",
      "Examples:",
      "  placewright serve simulation/sensor-node.csv --machine desktop-2 --boards 20",
      "  placewright serve plan.json --port /dev/ttyACM0",
      "  placewright serve --machine inline-6 --broker tcp://mqtt:1883 --station smt-1",
      "  placewright serve line-plans/ --time-scale 5"
    })
@SuppressWarnings("NullAway.Init")
final class ServeCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(
      arity = "0..*",
      paramLabel = "BOARD_OR_PLAN",
      description =
          "The first job. Several plans, or a folder of them, make a line with one station each.")
  List<Path> files = new ArrayList<>();

  @Mixin MachineOptions machine;

  @Option(
      names = "--station",
      paramLabel = "NAME",
      description =
          "The name in MQTT topics. Default: the machine's. A line's stations are NAME-1, NAME-2"
              + " and so on.")
  @Nullable String station;

  @Mixin DriveOptions rig;
  @Mixin NetworkOptions network;

  @Option(
      names = "--mqtt-port",
      paramLabel = "PORT",
      description = "The embedded broker's port; 0 for any. Default: 1883, or a free one.")
  @Nullable Integer mqttPort;

  @Mixin JsonOption json;

  @Mixin PlanningOptions planning;
  @Mixin BoardOptions board;

  @Override
  public void run() {
    planning.check();
    if (station != null) {
      Topic.checkStationName(station);
    }
    Network addresses = network.forStations(mqttPort);
    boolean line = files.size() > 1 || files.stream().anyMatch(Files::isDirectory);
    Serving.untilEnded(
        addresses, line ? line() : List.of(single()), json.wanted, spec.commandLine());
  }

  private StationSpec single() {
    Optional<Path> file = files.stream().findFirst();
    if (rig.newBoard && file.isEmpty()) {
      throw new BadInputException("--new-board goes with a job. Name a board or a plan.");
    }
    Optional<Plan> plan = file.filter(PlanFile::isPlan).map(PlanFile::read);
    Machine profile = plan.isEmpty() || machine.isGiven() ? machine.load() : plan.get().machine();
    JobLoader loader = loader(profile, file.isPresent() && plan.isEmpty());
    String name = station != null ? station : Topic.stationNameFrom(profile.name());
    Drive drive =
        rig.drive(profile, planning.seed, plan.isPresent() ? file.get().toString() : name);
    Optional<LoadedJob> job =
        file.map(
            path ->
                plan.isEmpty() ? plan(path, loader) : loader.adopt(path.toString(), plan.get()));
    return new StationSpec(
        name, Optional.empty(), drive, loader, job.map(first -> first.withFresh(rig.newBoard)));
  }

  private List<StationSpec> line() {
    if (machine.isGiven()) {
      throw new BadInputException("a line's plans hold their own machines. Leave out --machine.");
    }
    String line = station != null ? station : "line";
    List<StationSpec> stations = new ArrayList<>();
    for (Path file : LineFiles.of(files)) {
      Plan plan = PlanFile.read(file);
      int index = stations.size() + 1;
      stations.add(
          new StationSpec(
              line + "-" + index,
              Optional.of(new StationSpec.LinePlace(line, index)),
              rig.driveInLine(plan.machine(), planning.seed + index),
              loader(plan.machine(), false),
              Optional.of(new LoadedJob(plan, List.of()))));
    }
    return stations;
  }

  private JobLoader loader(Machine profile, boolean boardGiven) {
    BoardSettings settings = board.settings();
    BoardSettings.Builder librariesOnly = BoardSettings.builder();
    settings.packages().forEach(librariesOnly::packages);
    if (!boardGiven && !settings.equals(librariesOnly.build())) {
      throw new BadInputException(
          "options such as --side, --bom and --panel describe a placement file on this command"
              + " line, and there is none. Name the file, or leave them out.");
    }
    return new JobLoader(
        profile,
        settings.packages(),
        (placements, cancelled) -> planning.start(placements, cancelled, seconds -> {}));
  }

  private LoadedJob plan(Path file, JobLoader loader) {
    LoadedBoard loaded = board.load(file, loader.machine());
    try (Progress progress = Progress.on(spec.commandLine().getErr())) {
      int placements = loaded.board().placements().size();
      return loader.plan(loaded, planning.start(placements, () -> false, progress.bestSoFar()));
    }
  }
}
