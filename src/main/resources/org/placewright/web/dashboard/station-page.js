// The page of one station: its banner, controls and panels.

import { html } from "../common/dom.js";
import { alarms } from "./alarms.js";
import { Commands } from "./commands.js";
import { conditionOf, progressOf, stateLabel } from "./condition.js";
import { controls } from "./controls.js";
import { feeders } from "./feeders.js";
import { JobLoader } from "./job-loader.js";
import { LiveView } from "./live-view.js";
import { loadingList } from "./loading-list.js";
import { throughput } from "./throughput.js";
import { whenChanged } from "./updates.js";

/** @param {import("./station.js").Station} station */
export function stationPage(station) {
  const commands = new Commands(station);
  const loader = new JobLoader(commands);
  const top = [banner(station), controls(commands), alarms(commands)];
  const below = [new LiveView(), feeders(commands), throughput()];
  const list = loadingList();
  const elements = (all) => all.map((panel) => panel.element);
  const panels = html("div", { class: "panels" }, elements([...below, loader, list]));
  const element = html(
    "div",
    { class: "station stack" },
    elements(top),
    commands.notice,
    panels,
    html("p", { class: "soft" }, "Abort is no substitute for a wired emergency stop."),
  );
  loader.acceptDrops(element);
  return {
    element,
    update() {
      element.dataset.contact = station.contact;
      panels.classList.toggle("jobless", !station.topics.state?.job);
      for (const panel of [...top, ...below, list]) {
        panel.update(station.topics);
      }
      commands.enable(element);
    },
  };
}

function banner(station) {
  const word = html("p", { class: "state", role: "status" });
  const meaning = html("p", { class: "meaning" });
  const batch = html("div", { class: "batch" });
  const element = html("section", { class: "banner" }, html("div", {}, word, meaning), batch);
  const showWord = whenChanged(word, stateLabel);
  const showBatch = whenChanged(batch, ({ status, state }) => [
    html(
      "div",
      { class: "row spread" },
      html("h1", {}, state?.job ? `${station.name} · ${state.job}` : station.name),
      status && html("p", {}, describeRig(status)),
    ),
    ...progressOf(state),
  ]);
  return {
    element,
    update({ status, state }) {
      const condition = conditionOf(station);
      element.dataset.tone = condition.tone;
      showWord({ symbol: condition.symbol, word: condition.word });
      meaning.textContent = condition.meaning;
      showBatch({ status, state });
      document.title = `${condition.word} · ${station.name} · Placewright`;
    },
  };
}

function describeRig({ machine, rig, timeScale }) {
  const facts = [
    machine,
    rig !== "serial" && rig,
    timeScale !== 1 && timeScale && `${timeScale}× time`,
  ];
  return facts.filter(Boolean).join(" · ");
}
