// The large buttons that run the machine.

import { button, html } from "../common/dom.js";
import { field } from "./commands.js";

const SPEEDS = [1, 0.75, 0.5, 0.25, 0.1, 0.05];

/** @param {import("./commands.js").Commands} commands */
export function controls(commands) {
  const boards = html("input", {
    type: "number",
    value: 1,
    min: 1,
    step: 1,
    required: true,
    "data-command": "start",
  });
  const speed = html("select", {
    "data-command": "speed",
    onchange: async () => {
      if (!(await commands.send("speed", { speed: Number(speed.value) }))) {
        showSpeed(speed, shownSpeed);
      }
    },
  });
  let shownSpeed;
  let shownBoards;
  const large = (label, command, act = () => commands.send(command)) =>
    button(label, act, { class: `large ${command}`, "data-command": command });
  return {
    element: html(
      "section",
      { class: "controls", "aria-label": "Controls" },
      html(
        "div",
        { class: "buttons" },
        large("Start", "start", () => boards.reportValidity() && start(commands, boards)),
        large("Hold", "hold"),
        large("Resume", "resume"),
        large("Stop", "stop"),
        large("Clear", "clear"),
        large("Abort", "abort"),
      ),
      html(
        "div",
        { class: "settings" },
        field("Boards", boards),
        field("Speed", speed),
        button("Skip a part…", () => skip(commands), { "data-command": "skip" }),
      ),
    ),
    update({ state }) {
      if (shownBoards !== state?.boards) {
        shownBoards = state?.boards;
        boards.value = shownBoards || 1;
      }
      if (shownSpeed !== (state?.speed ?? 1)) {
        shownSpeed = state?.speed ?? 1;
        showSpeed(speed, shownSpeed);
      }
    },
  };
}

/** Another system may have set a speed that is not among the usual ones. */
function showSpeed(select, current) {
  const options = [...new Set([...SPEEDS, current])]
    .sort((a, b) => b - a)
    .map((value) =>
      html("option", { value, selected: value === current }, `${Math.round(100 * value)}%`),
    );
  select.replaceChildren(...options);
}

/** With a part-done board, only the operator knows whether it is still on the table. */
function start(commands, boardsInput) {
  const boards = boardsInput.valueAsNumber;
  if (!commands.station.topics.state.unfinished) {
    commands.send("start", { boards });
    return;
  }
  const radio = () => html("input", { type: "radio", name: "board", required: true });
  const fresh = radio();
  commands.confirm("start", {
    title: "Which board is on the table?",
    content: [
      html("label", { class: "choice" }, radio(), "The unfinished one: go on with it"),
      html("label", { class: "choice" }, fresh, "A new, empty board: begin a new batch"),
    ],
    confirm: "Start this board",
    details: () => (fresh.checked ? { boards, fresh: true } : {}),
  });
}

function skip(commands) {
  const ref = html("input", { required: true, autocapitalize: "off", spellcheck: "false" });
  commands.confirm("skip", {
    title: "Leave a part off this board",
    content: [field("Reference, such as R7", ref)],
    confirm: "Skip it",
    details: () => ({ ref: ref.value.trim() }),
  });
}
