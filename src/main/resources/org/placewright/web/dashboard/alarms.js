// What is wrong, what to do about it, and the question that a resumed job may ask.

import { button, html } from "../common/dom.js";
import { partName } from "./condition.js";
import { whenChanged } from "./updates.js";

/** More would push the machine off the screen; the feeder list shows them all. */
const MOST_WARNINGS = 2;

/** @param {import("./commands.js").Commands} commands */
export function alarms(commands) {
  const element = html("section", { class: "alarms stack", "aria-live": "assertive" });
  const show = whenChanged(element, ({ question, standing }) => {
    const warnings = standing.filter((alarm) => alarm.severity !== "error");
    const errors = standing.filter((alarm) => alarm.severity === "error" && !isQuestion(alarm));
    const more = warnings.length - MOST_WARNINGS;
    return [
      question && questionCard(commands, question, standing.find(isQuestion)?.remedy),
      ...[...errors, ...warnings.slice(0, MOST_WARNINGS)].map((one) => alarmCard(commands, one)),
      more > 0 && html("p", {}, `Further warnings: ${more}. See the feeders.`),
    ];
  });
  return {
    element,
    update: (topics) =>
      show({ question: topics.state?.question, standing: topics.alarms?.alarms ?? [] }),
  };
}

function isQuestion(alarm) {
  return alarm.code === "question";
}

function questionCard(commands, { ref, text }, remedy) {
  // The second half of a double tap must not answer the question that follows.
  const answer = (label, placed) =>
    button(label, ({ detail }) => detail < 2 && commands.send("answer", { ref, placed }), {
      class: "answer",
      "data-command": "answer",
    });
  return card("question", "Question", text, remedy, [answer("Yes", true), answer("No", false)]);
}

function alarmCard(commands, { severity, message, remedy, feeder }) {
  const isError = severity === "error";
  const actions = feeder ? feederActions(commands, feeder, isError) : [];
  return card(severity, isError ? "Alarm" : "Warning", message, remedy, actions);
}

function feederActions(commands, feeder, isError) {
  const part = () => {
    const row = commands.station.topics.feeders?.feeders.find((one) => one.feeder === feeder);
    return row ? partName(row) : "";
  };
  const skip = () =>
    commands.confirm("skip", {
      title: `Go on without ${feeder}?`,
      content: [html("p", {}, `The ${part()} parts that wait for it are left off this board.`)],
      confirm: "Skip them",
      details: () => ({ feeder }),
    });
  return [
    button("Confirm refill…", () => commands.refill(feeder, part()), {
      class: "primary",
      "data-command": "refilled",
    }),
    isError && button("Skip its parts…", skip, { "data-command": "skip" }),
  ];
}

function card(kind, label, message, remedy, actions) {
  return html(
    "div",
    { class: `card alarm ${kind}` },
    html("span", { class: "alarm-label" }, label),
    html("div", { class: "alarm-text" }, html("strong", {}, message), html("p", {}, remedy)),
    html("div", { class: "row" }, actions),
  );
}
