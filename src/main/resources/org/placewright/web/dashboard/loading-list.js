// Which reel goes into which slot for the loaded job.

import { html, table } from "../common/dom.js";
import { decimal } from "../common/numbers.js";
import { whenChanged } from "./updates.js";

const COLUMNS = [
  { title: "Feeder" },
  { title: "Value" },
  { title: "Package" },
  { title: "Tape", style: "number" },
  { title: "Per board", style: "number" },
];

export function loadingList() {
  const element = html("section", { class: "card loading-list stack" });
  const show = whenChanged(element, (job) => (job?.name ? content(job) : []));
  return { element, update: ({ job }) => show(job) };
}

function content({ name, side, placements, cycleTime, nozzles, loading, notes }) {
  const rows = loading.map((row) => [
    row.feeder,
    row.value,
    row.package,
    `${row.tapeWidth} mm`,
    decimal(row.perBoard),
  ]);
  const facts = `${side} side · ${decimal(placements)} placements · ${decimal(cycleTime, 1)} s a board`;
  const worn = nozzles.map((nozzle, index) => `${index + 1}: ${nozzle || "none"}`).join(", ");
  return [
    html("h2", {}, `Loading list: ${name}`),
    html("p", { class: "soft" }, facts),
    html("p", {}, `Nozzles by spindle. ${worn}`),
    ...notes.map((note) => html("p", {}, `Note: ${note}`)),
    html("div", { class: "scrolls" }, table(COLUMNS, rows)),
  ];
}
