// Sends an operator's commands, shows refusals, and keeps controls enabled only where they can act.

import { button, html } from "../common/dom.js";

export class Commands {
  /** Shows the latest refusal until the next command or until it is dismissed. */
  notice = html("div", { class: "notice row spread", role: "alert", hidden: true });
  #dialog;

  /** @param {import("./station.js").Station} station */
  constructor(station) {
    this.station = station;
  }

  /** @returns {Promise<boolean>} whether the station accepted it */
  async send(command, details) {
    this.notice.hidden = true;
    const { accepted, reason } = await this.station.send(command, details);
    if (!accepted) {
      const dismiss = () => {
        this.notice.hidden = true;
      };
      this.notice.replaceChildren(
        html("p", {}, html("strong", {}, `Not done (${command}). `), reason),
        button("Dismiss", dismiss),
      );
      this.notice.hidden = false;
    }
    return accepted;
  }

  /** Enables each control under `root` whose `data-command` the station allows now. */
  enable(root) {
    for (const control of root.querySelectorAll("[data-command]")) {
      control.disabled = !this.station.allows(control.dataset.command);
    }
  }

  /**
   * Asks in a dialog first, then sends the command.
   *
   * @param {string} command
   * @param {object} dialog
   * @param {string} dialog.title
   * @param {(Node | string | false)[]} dialog.content
   * @param {string} dialog.confirm the text of the button that sends
   * @param {() => object} dialog.details the command's further keys, read once confirmed
   * @param {(details: object) => unknown} [send] for a caller that shows the outcome itself
   */
  confirm(
    command,
    { title, content, confirm, details },
    send = (keys) => this.send(command, keys),
  ) {
    const form = html(
      "form",
      { method: "dialog", class: "stack", onsubmit: () => send(details()) },
      html("h2", {}, title),
      content,
      html(
        "div",
        { class: "row spread" },
        button("Cancel", () => dialog.close()),
        html("button", { class: "primary", "data-command": command }, confirm),
      ),
    );
    const dialog = html(
      "dialog",
      {
        class: "card",
        "aria-label": title,
        onclose: () => dialog.remove(),
        onkeydown: ({ key }) => key === "Escape" && dialog.close(),
      },
      form,
    );
    this.#dialog?.close();
    this.#dialog = dialog;
    this.notice.after(dialog);
    // Not modal, which would lock Abort.
    dialog.show();
  }

  refill(feeder, part) {
    const count = html("input", { type: "number", min: 1, step: 1, inputMode: "numeric" });
    this.confirm("refilled", {
      title: `Refill ${feeder}`,
      content: [
        part && html("p", {}, "Check that the new reel holds ", html("strong", {}, part), "."),
        field("Parts on the reel, if you know", count),
        html("p", { class: "soft" }, "A machine that waits for this feeder moves again at once."),
      ],
      confirm: "It is loaded",
      details: () => (count.value ? { feeder, count: count.valueAsNumber } : { feeder }),
    });
  }
}

/** A control under its label. */
export function field(label, control) {
  return html("label", { class: "field" }, html("span", { class: "soft" }, label), control);
}
