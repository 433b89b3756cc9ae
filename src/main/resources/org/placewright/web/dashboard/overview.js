// Every station at a glance; those of a line stand together, in the order that a board meets them.

import { html } from "../common/dom.js";
import { decimal } from "../common/numbers.js";
import { conditionOf, progressOf, refillText, stateLabel } from "./condition.js";
import { keyedList, whenChanged } from "./updates.js";

/** @param {Map<string, import("./station.js").Station>} stations */
export function overview(stations) {
  const none = html(
    "p",
    { class: "card" },
    "No station has reported to this broker yet. Start one with placewright serve.",
  );
  const groups = html("div", { class: "stack" });
  const showGroups = keyedList(groups, ([line]) => line, group);
  return {
    element: html("div", { class: "overview stack" }, html("h1", {}, "Stations"), none, groups),
    update() {
      const known = [...stations.values()].filter((station) => station.contact !== "unknown");
      none.hidden = known.length > 0;
      showGroups(byLine(known));
    },
  };
}

/** @returns {[string, import("./station.js").Station[]][]} the line "" has those of no line */
function byLine(stations) {
  const lineOf = (station) => station.topics.status?.line ?? "";
  const indexOf = (station) => station.topics.status?.lineIndex ?? 0;
  const byName = (a, b) => a.localeCompare(b, "en", { numeric: true });
  const ordered = stations.toSorted((a, b) => indexOf(a) - indexOf(b) || byName(a.name, b.name));
  return [...new Set(stations.map(lineOf))]
    .sort(byName)
    .map((line) => [line, ordered.filter((station) => lineOf(station) === line)]);
}

function group([line]) {
  const tiles = html("div", { class: "tiles" });
  const showTiles = keyedList(tiles, (station) => station.name, tile);
  return {
    element: html("section", { class: "stack" }, line && html("h2", {}, `Line ${line}`), tiles),
    update: ([, stations]) => showTiles(stations),
  };
}

function tile(station) {
  const head = html("div", { class: "tile-head" });
  const body = html("div", { class: "tile-body" });
  const element = html("a", { class: "card tile", href: `#/${station.name}` }, head, body);
  const showHead = whenChanged(head, ({ condition, place }) => [
    html("p", { class: "row spread" }, html("strong", {}, station.name), place),
    html("p", { class: "state" }, stateLabel(condition)),
  ]);
  const showBody = whenChanged(body, tileBody);
  return {
    element,
    update() {
      const { status, state, alarms, feeders } = station.topics;
      const condition = conditionOf(station);
      const place = status?.lineIndex ? `${status.lineIndex} · ${status.machine}` : status?.machine;
      head.dataset.tone = condition.tone;
      showHead({ condition, place });
      showBody({
        note: station.contact !== "live" && condition.meaning,
        state,
        alarms: alarms?.alarms ?? [],
        refill: feeders?.nextRefill,
      });
    },
  };
}

function tileBody({ note, state, alarms, refill }) {
  const pace = state?.partsPerHour > 0 && `${decimal(state.partsPerHour)} parts an hour`;
  const more = alarms.length > 1 ? ` (and ${alarms.length - 1} more)` : "";
  return [
    note && html("p", {}, html("strong", {}, note)),
    html("p", { class: "row spread" }, html("strong", {}, state?.job ?? "No job"), !note && pace),
    ...progressOf(state),
    alarms.length > 0 && html("p", { class: "tile-alarm" }, `▲ ${alarms[0].message}${more}`),
    refill && html("p", { class: refill.turn > 1 ? "soft" : "due" }, refillText(refill)),
  ];
}
