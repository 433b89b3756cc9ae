// What is known about one station, and the commands to it. docs/mqtt.md describes the payloads.

import { randomId } from "./link.js";

export const ROOT = "placewright/v1";
export const STATION_NAME = /^[\w.-]{1,64}$/;

/** A station sends its state at least every two seconds. */
const STALE_SECONDS = 6;
/** What a payload must have, so that one stray message cannot stop the overview of all stations. */
const LISTS = { state: "accepts", alarms: "alarms", feeders: "feeders" };
const PATIENCE_SECONDS = { load: 180, other: 10 };

export class Station {
  /** The latest payload of each topic, by the topic's last level. */
  topics = {};
  #heardAt = 0;
  #awaited = new Map();

  /**
   * @param {string} name
   * @param {import("./link.js").Link} link
   */
  constructor(name, link) {
    Object.assign(this, { name, link });
  }

  receive(topic, payload) {
    const list = LISTS[topic];
    if (payload !== null && (payload.format !== 1 || (list && !Array.isArray(payload[list])))) {
      throw new Error("it is not in format 1");
    }
    if (topic === "reply") {
      this.#awaited.get(payload.id)?.(payload);
      return;
    }
    this.topics[topic] = payload;
    if (topic === "state") {
      this.#heardAt = Date.now();
    }
  }

  /** Seconds since its state last arrived. */
  get silence() {
    return (Date.now() - this.#heardAt) / 1000;
  }

  /** @returns {"live" | "stale" | "offline" | "unknown"} */
  get contact() {
    if (this.topics.status?.online === false) {
      return "offline";
    }
    if (!this.topics.state) {
      return "unknown";
    }
    return this.link.connected && this.silence < STALE_SECONDS ? "live" : "stale";
  }

  /** Abort stays possible on stale data: a station that has fallen silent may still listen. */
  allows(command) {
    const reachable = this.contact === "live" || (this.contact === "stale" && command === "abort");
    return (
      this.link.connected &&
      this.link.mayCommand &&
      reachable &&
      this.topics.state.accepts.includes(command)
    );
  }

  /** @returns {Promise<{accepted: boolean, code?: string, reason: string | null}>} the reply */
  send(command, details = {}) {
    if (!this.allows(command)) {
      return Promise.resolve({ accepted: false, reason: "The station cannot take it now." });
    }
    const id = randomId();
    const patience = PATIENCE_SECONDS[command] ?? PATIENCE_SECONDS.other;
    // By the station's clock, because a tablet's may be wrong. An abort is welcome however late.
    const deadline = Date.parse(this.topics.state.time) + (this.silence + patience) * 1000;
    const expiry = command === "abort" ? {} : { expires: new Date(deadline).toISOString() };
    this.link.publish(`${ROOT}/${this.name}/command`, { id, command, ...expiry, ...details });
    return new Promise((resolve) => {
      const reason = "The station did not answer. Look at the machine before you try again.";
      this.#awaited.set(id, resolve);
      setTimeout(() => resolve({ accepted: false, reason }), patience * 1000);
    }).finally(() => this.#awaited.delete(id));
  }
}
