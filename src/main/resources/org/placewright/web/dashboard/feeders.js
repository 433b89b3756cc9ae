// The feeders, in the order in which they run out.

import { button, html, setText, table } from "../common/dom.js";
import { decimal, duration } from "../common/numbers.js";
import { partName, refillText } from "./condition.js";
import { keyedList } from "./updates.js";

const COLUMNS = [
  { title: "Feeder" },
  { title: "Left", style: "number" },
  { title: "Runs out", style: "number" },
  { title: "" },
];

/** @param {import("./commands.js").Commands} commands */
export function feeders(commands) {
  const next = html("p", { class: "next-refill" });
  const list = table(COLUMNS, []);
  const showRows = keyedList(
    list.tBodies[0],
    (row) => JSON.stringify([row.feeder, partName(row)]),
    (row) => feederRow(commands, row),
  );
  return {
    element: html(
      "section",
      { class: "card feeders" },
      html("h2", {}, "Feeders"),
      next,
      html("div", { class: "feeder-list" }, list),
    ),
    update(topics) {
      const rows = topics.feeders?.feeders ?? [];
      const refill = topics.feeders?.nextRefill;
      setText(next, refill ? refillText(refill) : outlook(rows));
      next.classList.toggle("due", Boolean(refill));
      showRows(rows);
    },
  };
}

function outlook(rows) {
  return rows.some((row) => row.stock === null)
    ? "Give a count with a refill to see when that feeder runs out."
    : "No refill is due in this batch.";
}

function feederRow(commands, first) {
  const { feeder } = first;
  const part = partName(first);
  const stock = html("td", { class: "number" });
  const runsOut = html("td", { class: "number" });
  const refill = button("Refill", () => commands.refill(feeder, part), {
    "data-command": "refilled",
    "aria-label": `Refill ${feeder}`,
  });
  const name = html("td", {}, html("strong", {}, feeder), html("p", { class: "soft" }, part));
  const element = html("tr", {}, name, stock, runsOut, html("td", { class: "number" }, refill));
  return {
    element,
    update(row) {
      const when = row.runsOutIn === null ? "–" : duration(row.runsOutIn);
      setText(stock, row.stock === null ? "–" : decimal(row.stock));
      setText(runsOut, row.empty ? "▲ Empty" : when);
      element.classList.toggle("empty", row.empty);
    },
  };
}
