package org.placewright.machine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Point;

/** Assembles a {@link Machine}. What is not set is absent or unlimited. */
public final class MachineBuilder {
  private String name;
  private String description = "";
  private Metric metric = Metric.TCHEBYCHEV;
  private Gantry gantry;
  private Head head;
  private List<Bank> banks = List.of();
  private List<Tray> trays = List.of();
  private Table table = new Table(Point.ZERO, Body.FIXED);
  private Optional<Station> camera = Optional.empty();
  private Optional<Station> changer = Optional.empty();
  private Optional<Station> discard = Optional.empty();
  private int feedersPerPart = 1;
  private List<Feeder> feeders = List.of();
  private Map<String, Integer> nozzleStock = Map.of();
  private PartLimits partLimits = PartLimits.NONE;
  private Map<String, Object> rig = Map.of();

  MachineBuilder(String name, Gantry gantry, Head head) {
    this.name = name;
    this.gantry = gantry;
    this.head = head;
  }

  public MachineBuilder name(String name) {
    this.name = name;
    return this;
  }

  public MachineBuilder description(String description) {
    this.description = description;
    return this;
  }

  public MachineBuilder metric(Metric metric) {
    this.metric = metric;
    return this;
  }

  public MachineBuilder gantry(Gantry gantry) {
    this.gantry = gantry;
    return this;
  }

  public MachineBuilder head(Head head) {
    this.head = head;
    return this;
  }

  public MachineBuilder banks(List<Bank> banks) {
    this.banks = banks;
    return this;
  }

  public MachineBuilder trays(List<Tray> trays) {
    this.trays = trays;
    return this;
  }

  public MachineBuilder table(Table table) {
    this.table = table;
    return this;
  }

  public MachineBuilder camera(Optional<Station> camera) {
    this.camera = camera;
    return this;
  }

  public MachineBuilder changer(Optional<Station> changer) {
    this.changer = changer;
    return this;
  }

  public MachineBuilder discard(Optional<Station> discard) {
    this.discard = discard;
    return this;
  }

  public MachineBuilder feedersPerPart(int feedersPerPart) {
    this.feedersPerPart = feedersPerPart;
    return this;
  }

  public MachineBuilder feeders(List<Feeder> feeders) {
    this.feeders = feeders;
    return this;
  }

  public MachineBuilder nozzleStock(Map<String, Integer> nozzleStock) {
    this.nozzleStock = nozzleStock;
    return this;
  }

  public MachineBuilder partLimits(PartLimits partLimits) {
    this.partLimits = partLimits;
    return this;
  }

  public MachineBuilder rig(Map<String, Object> rig) {
    this.rig = rig;
    return this;
  }

  public Machine build() {
    return new Machine(
        name,
        description,
        metric,
        gantry,
        head,
        banks,
        trays,
        table,
        camera,
        changer,
        discard,
        feedersPerPart,
        feeders,
        nozzleStock,
        partLimits,
        rig);
  }
}
