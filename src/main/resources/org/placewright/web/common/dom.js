// Builds elements. Strings always become text nodes, so board text never turns into markup.

/** @typedef {Node | string | number | null | undefined | false} Child */

/**
 * @param {string} tag
 * @param {Record<string, unknown>} [attributes] `onclick` and the like are listeners
 * @param {...(Child | Child[])} children
 * @returns {HTMLElement}
 */
export function html(tag, attributes = {}, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/** Like {@link html}, for SVG. */
export function svg(tag, attributes = {}, ...children) {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Leaves equal text alone, so that a screen reader does not repeat it. */
export function setText(element, text) {
  if (element.textContent !== text) {
    element.textContent = text;
  }
}

/**
 * Buttons of which one is pressed; at first, the first.
 *
 * @template T
 * @param {string} label
 * @param {[string, T][]} choices each button's text and value
 * @param {(value: T) => void} choose
 */
export function segmented(label, choices, choose) {
  const press = (pressed) => {
    for (const [index, button] of buttons.entries()) {
      button.setAttribute("aria-pressed", String(index === pressed));
    }
  };
  const buttons = choices.map(([text, value], index) =>
    button(text, () => {
      press(index);
      choose(value);
    }),
  );
  press(0);
  return html("div", { class: "segmented", role: "group", "aria-label": label }, buttons);
}

/** @returns {HTMLButtonElement} */
export function button(content, onclick, attributes = {}) {
  return html("button", { type: "button", onclick, ...attributes }, content);
}

/**
 * @param {{title: string, style?: string}[]} columns a style is a class of the column's cells
 * @param {Child[][]} rows
 */
export function table(columns, rows) {
  const cell = (tag, content, index) => html(tag, { class: columns[index].style }, content);
  const row = (tag, cells) =>
    html(
      "tr",
      {},
      cells.map((content, index) => cell(tag, content, index)),
    );
  const titles = columns.map((column) => column.title);
  const body = rows.map((cells) => row("td", cells));
  return html("table", {}, html("thead", {}, row("th", titles)), html("tbody", {}, body));
}

/**
 * A row of large numbers.
 *
 * @param {{label: string, value: string, remark: string}[]} all
 */
export function figures(all) {
  const figure = ({ label, value, remark }) =>
    html(
      "div",
      {},
      html("dt", {}, label),
      html("dd", { class: "value" }, value),
      html("dd", { class: "remark" }, remark),
    );
  return html("dl", { class: "figures" }, all.map(figure));
}

function fill(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) {
      element.addEventListener(name.slice(2), value);
    } else if (name === "style") {
      Object.assign(element.style, value);
    } else if (isPresent(value)) {
      element.setAttribute(name, value === true ? "" : value);
    }
  }
  for (const child of children.flat().filter(isPresent)) {
    element.append(child);
  }
  return element;
}

function isPresent(value) {
  return value !== null && value !== undefined && value !== false;
}
