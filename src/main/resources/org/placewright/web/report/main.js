// Builds the report from the content that is embedded in its page.

import { button, figures, html } from "../common/dom.js";
import { renderBlock } from "./blocks.js";

const { title, subtitle, headline, sections } = JSON.parse(
  document.getElementById("content").textContent,
);

function renderSection(section, index) {
  const printSheet = () => {
    element.classList.add("printed-alone");
    window.addEventListener("afterprint", () => element.classList.remove("printed-alone"), {
      once: true,
    });
    window.print();
  };
  const element = html(
    "section",
    { id: `section-${index}`, class: section.sheet ? "card sheet" : "card" },
    html(
      "div",
      { class: "row spread heading" },
      html("h2", {}, section.title),
      section.sheet && button("Print this sheet", printSheet),
    ),
    section.blocks.map(renderBlock),
  );
  return element;
}

const links = sections.map((section, index) =>
  html("a", { href: `#section-${index}` }, section.title),
);

document.title = `${title} · Placewright`;
document.body.append(
  html(
    "header",
    {},
    html("p", { class: "brand" }, "Placewright report"),
    html("h1", {}, title),
    html("p", { class: "soft" }, subtitle),
    html("nav", { class: "row", "aria-label": "Sections" }, links),
  ),
  html(
    "main",
    {},
    headline.length > 0 && html("div", { class: "card headline" }, figures(headline)),
    sections.map(renderSection),
  ),
);
