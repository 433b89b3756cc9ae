// What is wrong, what to do about it, and the question that a resumed job may ask.

import { button, html } from "../common/dom.js";
import { partName } from "./condition.js";
import { whenChanged } from "./updates.js";

/** @param {import("./commands.js").Commands} commands */
export function alarms(commands) {
  const element = html("section", { class: "alarms stack", "aria-live": "assertive" });
  const show = whenChanged(element, ({ question, standing }) => [
    question && questionCard(commands, question),
    ...standing.map((alarm) => alarmCard(commands, alarm)),
  ]);
  return {
    element,
    update(topics) {
      const question = topics.state?.question;
      const standing = (topics.alarms?.alarms ?? []).filter(
        (alarm) => alarm.message !== question?.text,
      );
      show({ question, standing });
    },
  };
}

function questionCard(commands, { ref, text }) {
  const answer = (label, placed) =>
    button(label, () => commands.send("answer", { ref, placed }), { "data-command": "answer" });
  return card("question", "Question", text, "Look at the board before you answer.", [
    answer(`Yes, ${ref} is on the board`, true),
    answer("No, it is not", false),
  ]);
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
