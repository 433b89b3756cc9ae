// Takes a centroid or plan file, dropped or chosen, and has the station plan it.

import { button, html, setText } from "../common/dom.js";
import { field } from "./commands.js";

/** What fits in the station's 16 MB command once it is in Base64. */
const MOST_BYTES = 11_000_000;
const SIDES = [
  ["", "Automatic"],
  ["top", "Top"],
  ["bottom", "Bottom"],
];
const UNITS = [
  ["", "As in the file"],
  ["mm", "Millimetres"],
  ["mil", "Mils"],
  ["inch", "Inches"],
];

export class JobLoader {
  #commands;
  #side = select(SIDES);
  #unit = select(UNITS);
  #outcome = html("p", { class: "outcome", role: "status" });

  /** @param {import("./commands.js").Commands} commands */
  constructor(commands) {
    this.#commands = commands;
    const picker = html("input", {
      type: "file",
      multiple: true,
      hidden: true,
      onchange: async () => {
        await this.#load([...picker.files]);
        picker.value = "";
      },
    });
    this.element = html(
      "section",
      { class: "card loader stack" },
      html("h2", {}, "Load a job"),
      html(
        "div",
        { class: "drop stack" },
        html("p", {}, "Drop a centroid file or a plan on this page, with its BOM if it needs one."),
        button("Choose files…", () => picker.click(), { "data-command": "load" }),
        picker,
      ),
      html("div", { class: "row" }, field("Side", this.#side), field("Unit", this.#unit)),
      this.#outcome,
    );
  }

  /** Makes all of `area` a place to drop files. */
  acceptDrops(area) {
    const listen = (type, isOver, act) =>
      area.addEventListener(type, (event) => {
        event.preventDefault();
        this.element.classList.toggle("over", isOver);
        act?.(event);
      });
    listen("dragover", true);
    listen("dragleave", false);
    listen("drop", false, (event) => this.#load([...event.dataTransfer.files]));
  }

  async #load(files, further = {}) {
    if (files.length === 0) {
      return;
    }
    try {
      const [board, bom] = boardAndBom(files);
      if (!this.#commands.station.allows("load")) {
        throw new Error("A job can be loaded only by an operator, while the station is at rest.");
      }
      this.#say(`Planning ${board.name}…`);
      const reply = await this.#commands.station.send("load", {
        ...(await encoded(board)),
        bom: bom && (await encoded(bom)),
        side: this.#side.value || undefined,
        unit: this.#unit.value || undefined,
        ...further,
      });
      if (reply.code === "unfinished-board") {
        this.#askToGiveUpBoard(files);
        return;
      }
      if (!reply.accepted) {
        throw new Error(reply.reason);
      }
      this.#say(`✓ ${board.name} is planned. Its loading list is below.`);
    } catch (error) {
      this.#say(`▲ Not loaded. ${error.message}`, true);
    }
  }

  /** The station keeps its record of an unfinished board until it is told to give it up. */
  #askToGiveUpBoard(files) {
    this.#say("▲ Not loaded, because a board of another job is unfinished.", true);
    const dialog = {
      title: "Give up the unfinished board?",
      content: [html("p", {}, "The station forgets which of its parts are placed.")],
      confirm: "It is off the table",
      details: () => ({ fresh: true }),
    };
    this.#commands.confirm("load", dialog, (further) => this.#load(files, further));
  }

  #say(text, failed = false) {
    setText(this.#outcome, text);
    this.#outcome.classList.toggle("failed", failed);
    this.#outcome.scrollIntoView({ block: "nearest" });
  }
}

/** @returns {[File, File?]} */
function boardAndBom(files) {
  if (files.reduce((bytes, file) => bytes + file.size, 0) > MOST_BYTES) {
    throw new Error("That is over 11 MB. Give the file to placewright serve instead.");
  }
  if (files.length === 1) {
    return files;
  }
  const boms = files.filter((file) => /bom/i.test(file.name));
  if (files.length > 2 || boms.length !== 1) {
    throw new Error('Give one board file, and at most one BOM with "bom" in its name.');
  }
  return [files.find((file) => file !== boms[0]), boms[0]];
}

/** The bytes go as they are, so that the station can tell their encoding. */
function encoded(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name: file.name, base64: reader.result.split(",")[1] ?? "" });
    reader.onerror = () => reject(new Error(`${file.name} cannot be read. Is it a folder?`));
    reader.readAsDataURL(file);
  });
}

function select(choices) {
  const options = choices.map(([value, text]) => html("option", { value }, text));
  return html("select", { "data-command": "load" }, options);
}
