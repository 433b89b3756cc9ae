// The machine from above beside a close view of its board. The report and the dashboard both use it.

import { html, segmented } from "../common/dom.js";
import { Camera } from "./camera.js";
import { drawBoard, drawRoute, siteNear } from "./draw-board.js";
import { drawHead, drawSights } from "./draw-head.js";
import { drawBank, drawLandmark, drawTray } from "./draw-machine.js";
import { Pane } from "./pane.js";
import { PartsLayer } from "./parts-layer.js";
import { contains, layOut, restingPose } from "./scene.js";

const SHOWN = [
  ["Both", "both"],
  ["Machine", "machine"],
  ["Board", "board"],
];

export class MachineView {
  #scene;
  #layout;
  #pose;
  #panes;

  /** @param {import("./scene.js").Scene} scene */
  constructor(scene) {
    this.#scene = scene;
    this.#layout = layOut(scene);
    this.#pose = restingPose(scene);
    const [far, near] = [0, 1].map(() => new PartsLayer(scene.sites, this.#layout.board));
    this.#panes = [
      new Pane(
        "Machine",
        new Camera(this.#layout.machine, 42),
        (pen) => this.#paintMachine(pen, far),
        (point, reach) => this.#describeMachine(point, reach),
      ),
      new Pane(
        "Board",
        new Camera(this.#layout.board, 30),
        (pen) => this.#paintBoard(pen, near),
        (point, reach) => this.#describeBoard(point, reach),
      ),
    ];
    const toLift = scene.removals.length > 0 ? " · ringed: to lift off" : "";
    this.#panes[1].element.append(
      html("p", { class: "key soft" }, `Coloured by trip · dim: still to place${toLift}`),
    );
    const panes = this.#panes.map((pane) => pane.element);
    this.element = html("div", { class: "machine-view", "data-shown": "both" }, panes);
    /** The buttons that give one pane the whole width; the page puts them where they suit. */
    this.chooser = segmented("View", SHOWN, (shown) => {
      this.element.dataset.shown = shown;
    });
  }

  /** @param {import("./scene.js").Pose} pose */
  show(pose) {
    this.#pose = pose;
    for (const pane of this.#panes) {
      pane.draw();
    }
  }

  #paintMachine(pen, parts) {
    const [scene, layout, pose] = [this.#scene, this.#layout, this.#pose];
    for (const bank of layout.banks) {
      drawBank(pen.movedBy(pose.banks.get(bank.name) ?? 0, 0), bank, pose.empty);
    }
    for (const tray of layout.trays) {
      drawTray(pen, tray, pose.empty);
    }
    for (const landmark of scene.landmarks) {
      drawLandmark(pen, landmark);
    }
    drawBoard(pen.movedBy(pose.table.x, pose.table.y), scene, parts, pose);
    drawHead(pen, scene, pose);
  }

  /** This pane rides on the table, so the board stands still in it. */
  #paintBoard(pen, parts) {
    const [scene, pose] = [this.#scene, this.#pose];
    drawBoard(pen, scene, parts, pose);
    drawRoute(pen, pose.route);
    drawSights(pen.movedBy(-pose.table.x, -pose.table.y), scene, pose);
  }

  #describeMachine({ x, y }, reach) {
    const { banks, table } = this.#pose;
    const reel = this.#layout.banks
      .flatMap((bank) => bank.feeders)
      .find(({ box, bank }) => contains(box, { x: x - (banks.get(bank) ?? 0), y }));
    if (reel) {
      return `${reel.bank} ${reel.slot}: ${describeReel(reel)}`;
    }
    const tray = this.#layout.trays.find(({ box }) => contains(box, { x, y }));
    if (tray) {
      return `${tray.name}: ${tray.reel ? describeReel(tray.reel) : "not loaded"}`;
    }
    return this.#describeBoard({ x: x - table.x, y: y - table.y }, reach);
  }

  #describeBoard(point, reach) {
    const { sites, removals } = this.#scene;
    const toLift = removals.filter((_, index) => !this.#pose.lifted(index));
    const site = siteNear([...toLift, ...sites], point, reach);
    const work = toLift.includes(site) ? "to lift off on trip" : "trip";
    return site && `${site.ref}: ${site.part}, ${site.rotation}°, ${work} ${site.trip}`;
  }
}

function describeReel({ part, picks }) {
  return `${part}, ${picks > 0 ? `${picks} a board` : "not used by this board"}`;
}
