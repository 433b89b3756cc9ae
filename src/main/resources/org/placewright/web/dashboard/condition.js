// A station's condition in a word, a symbol and a colour, so that colour is never the only sign.

import { html } from "../common/dom.js";
import { decimal, duration } from "../common/numbers.js";

/** @typedef {{word: string, symbol: string, tone: string, meaning: string}} Condition */

/** U+FE0E keeps tablets from drawing a symbol as a coloured emoji. */
const STATES = {
  Idle: ["○", "ready", "Ready to start"],
  Resetting: ["…", "busy", "Planning the job"],
  Starting: ["…", "running", "Getting ready to move"],
  Execute: ["▶\uFE0E", "running", "Placing parts"],
  Holding: ["❚❚", "paused", "Finishing the step in work"],
  Held: ["❚❚", "paused", "Paused by the operator"],
  Unholding: ["…", "running", "Going on"],
  Suspended: ["▲", "needs-operator", "Waiting for you"],
  Completing: ["…", "running", "Parking"],
  Complete: ["✓", "ready", "The batch is finished"],
  Stopping: ["■", "busy", "Ending the batch"],
  Stopped: ["■", "busy", "Not running"],
  Aborting: ["✕", "fault", "Halting"],
  Clearing: ["…", "busy", "Clearing the fault"],
  Aborted: ["✕", "fault", "Halted; look at the machine, then clear"],
};

/** @returns {Condition} */
export function conditionOf(station) {
  const { state } = station.topics;
  const silent = (word, meaning) => ({ word, symbol: "?", tone: "silent", meaning });
  const lastKnown = state ? `Last known state: ${state.state}.` : "";
  switch (station.contact) {
    case "unknown":
      return silent("No data", "Nothing has been heard from this station.");
    case "offline":
      return silent("Offline", `The station has shut down or lost its link. ${lastKnown}`);
    case "stale":
      return silent("Stale data", `No news for ${duration(station.silence)}. ${lastKnown}`);
    default: {
      const [symbol, tone, meaning] = STATES[state.state] ?? ["?", "busy", ""];
      const jobless = state.job === null && state.state === "Stopped";
      return { word: state.state, symbol, tone, meaning: jobless ? "Load a job" : meaning };
    }
  }
}

/** The symbol and the word. */
export function stateLabel({ symbol, word }) {
  return [html("span", { class: "symbol", "aria-hidden": "true" }, symbol), word];
}

/** The batch's progress as a bar with its figures beneath; nothing without a job. */
export function progressOf(state) {
  if (!state?.job) {
    return [];
  }
  const { placed, skipped, total, board, boards, timeLeft } = state;
  const counts = `${decimal(placed)} of ${decimal(total)} placed`;
  const facts = [
    skipped > 0 ? `${counts}, ${decimal(skipped)} skipped` : counts,
    boards > 1 && `board ${decimal(board)} of ${decimal(boards)}`,
    timeLeft > 0 && `${duration(timeLeft)} left`,
  ].filter(Boolean);
  return [
    html("progress", { value: placed + skipped, max: total || 1, "aria-label": "Progress" }),
    html(
      "p",
      { class: "row spread counts" },
      facts.map((fact) => html("span", {}, fact)),
    ),
  ];
}

/** "10k 0603" */
export function partName(row) {
  return `${row.value} ${row.package}`.trim();
}

/** When and where the next reel is needed. In a line, another station's refill may come first. */
export function refillText(refill) {
  const when = refill.dueIn > 0 ? `in ${duration(refill.dueIn)}` : "now";
  const which = refill.turn > 1 ? `Refill no. ${refill.turn} of the line,` : "Next refill";
  return `${which} ${when}: ${refill.feeder} (${partName(refill)})`;
}
