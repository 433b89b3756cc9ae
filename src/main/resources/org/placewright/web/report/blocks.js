// Turns each kind of Java's report.Block into elements.

import { figures, html, table } from "../common/dom.js";
import { histogram } from "./histogram.js";
import { Player } from "./player.js";

const RENDERERS = {
  Text: ({ text }) => html("p", { class: "soft" }, text),
  Figures: (block) => figures(block.figures),
  Notes: notes,
  Table: titledTable,
  Bars: bars,
  Histogram: (block) => chart(block.title, histogram(block)),
  Playback: (block) => new Player(block).element,
};

export function renderBlock(block) {
  return RENDERERS[block.type](block);
}

function notes(block) {
  const note = ({ advice, evidence }) =>
    html("li", {}, html("strong", {}, advice), html("p", { class: "soft" }, evidence));
  return html("ul", { class: "notes" }, block.notes.map(note));
}

function titledTable({ title, columns, rows }) {
  const styled = columns.map((column) => ({ ...column, style: column.style.toLowerCase() }));
  return html("div", { class: "scrolls" }, title && html("h3", {}, title), table(styled, rows));
}

function bars(block) {
  const longest = Math.max(...block.bars.map((bar) => bar.value)) || 1;
  const cells = block.bars.flatMap(({ label, value, text, tone }) => {
    const style = {
      width: `${(100 * value) / longest}%`,
      background: `var(--${tone.toLowerCase()})`,
    };
    return [
      html("span", {}, label),
      html("span", {}, html("i", { style })),
      html("span", { class: "number" }, text),
    ];
  });
  return chart(block.title, html("div", { class: "bars" }, cells));
}

/** Charts take half the page's width, so two in a row stand side by side. */
function chart(title, content) {
  return html("figure", {}, title && html("h3", {}, title), content);
}
