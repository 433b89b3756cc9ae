// The machine view, driven by a station's position, parts and feeders.

import { html } from "../common/dom.js";
import { clamp } from "../common/numbers.js";
import { MachineView } from "../view/machine-view.js";
import { restingPose } from "../view/scene.js";

/** Positions tell where the head has been; gliding there for longer would only add to the lag. */
const LONGEST_GLIDE_MILLISECONDS = 250;

export class LiveView {
  #heading = html("h2", {}, "Machine and board");
  #scene;
  #view;
  #pose;
  #tripByRef;
  #shown = {};
  #frame = 0;
  element = html("section", { class: "card live stack" });

  update({ scene: sceneTopic, position, parts, feeders }) {
    const scene = sceneTopic?.scene ?? null;
    if (scene !== this.#scene) {
      this.#setScene(scene);
    }
    const shown = this.#shown;
    this.#shown = { position, parts, feeders };
    if (!scene) {
      return;
    }
    if (parts !== shown.parts || feeders !== shown.feeders) {
      this.#showProgress(parts, feeders);
    }
    if (position && position !== shown.position) {
      this.#glideTo(position);
    }
  }

  #setScene(scene) {
    cancelAnimationFrame(this.#frame);
    this.#scene = scene;
    this.#shown = {};
    if (!scene) {
      this.element.replaceChildren();
      return;
    }
    this.#view = new MachineView(scene);
    this.#pose = restingPose(scene);
    this.#tripByRef = new Map([...scene.removals, ...scene.sites].map((at) => [at.ref, at.trip]));
    this.element.replaceChildren(
      html("div", { class: "row spread" }, this.#heading, this.#view.chooser),
      this.#view.element,
    );
  }

  #showProgress(parts, feeders) {
    const status = parts?.status ?? "";
    const empty = (feeders?.feeders ?? []).filter((row) => row.empty);
    const lifted = new Set(parts?.lifted);
    this.#show({
      status: (site) => status[site],
      lifted: (removal) => lifted.has(this.#scene.removals[removal].ref),
      empty: new Set(empty.map((row) => `${row.bank}:${row.slot}`)),
    });
  }

  #glideTo({ gantry, table, banks, spindle, holding, seconds }) {
    const from = this.#pose;
    const count = this.#scene.spindles.length;
    const steps = spindle > 0 ? spindle - 1 - from.turn : 0;
    const turn = from.turn + steps - count * Math.round(steps / count);
    const held = this.#scene.spindles.map((_, index) => this.#tripByRef.get(holding[index]) ?? 0);
    const lasts = clamp(1000 * seconds || 0, 100, LONGEST_GLIDE_MILLISECONDS);
    const start = performance.now();
    const glide = () => {
      const share = Math.min(1, (performance.now() - start) / lasts);
      const between = (old, wanted) => old + (wanted - old) * share;
      const point = (old, [x, y]) => ({ x: between(old.x, x), y: between(old.y, y) });
      const offset = ([name, x]) => [name, between(from.banks.get(name) ?? 0, x)];
      this.#show({
        gantry: point(from.gantry, gantry),
        table: point(from.table, table),
        banks: new Map(Object.entries(banks).map(offset)),
        turn: between(from.turn, turn),
        held,
      });
      this.#frame = share < 1 ? requestAnimationFrame(glide) : 0;
    };
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(glide);
  }

  #show(changes) {
    this.#pose = { ...this.#pose, ...changes };
    this.#view.show(this.#pose);
  }
}
