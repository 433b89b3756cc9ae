// A planned cycle, as Java's report.Playback sends it: where everything is at any time.

import { ORIGIN, restingPose } from "../view/scene.js";

/**
 * @typedef {object} Stop
 * @property {string} kind
 * @property {number} start
 * @property {number} end
 * @property {number} trip
 * @property {number[]} spindles
 * @property {string[]} refs
 * @property {string} [detail]
 */
/** @typedef {{start: number, end: number, x: number, y: number}} Move */
/** @typedef {{body: string, name: string, eased: boolean, moves: Move[]}} Track */

export class Cycle {
  #heldAfter = [];
  #routes = new Map();
  #placedAt;
  #liftedAt;

  /** @param {{scene: import("../view/scene.js").Scene, stops: Stop[], tracks: Track[]}} playback */
  constructor({ scene, stops, tracks }) {
    Object.assign(this, { scene, stops, tracks });
    this.seconds = stops.at(-1).end;
    this.trips = stops.at(-1).trip;
    let held = scene.spindles.map(() => 0);
    for (const stop of stops) {
      held = heldAfter(stop, held);
      this.#heldAfter.push(held);
    }
    this.#placedAt = this.#visit(scene.sites, "place");
    this.#liftedAt = this.#visit(scene.removals, "lift");
  }

  /** The index of the stop that the head is at, or on its way to. */
  indexAt(time) {
    return Math.min(firstEndingAfter(this.stops, time), this.stops.length - 1);
  }

  /** @returns {import("../view/scene.js").Pose} */
  poseAt(time) {
    const index = this.indexAt(time);
    const stop = this.stops[index];
    const pose = restingPose(this.scene);
    pose.held = this.#heldAfter[index - 1] ?? pose.held;
    pose.working = time >= stop.start && stop.kind !== "park" ? stop.spindles : [];
    pose.route = stop.kind === "park" ? [] : (this.#routes.get(stop.trip) ?? []);
    pose.status = (site) => (this.#placedAt[site] <= time ? "p" : ".");
    pose.lifted = (removal) => this.#liftedAt[removal] <= time;
    for (const track of this.tracks) {
      const at = positionAt(track, time, track.body === "gantry" ? this.scene.home : ORIGIN);
      if (track.body === "bank") {
        pose.banks.set(track.name, at.x);
      } else if (track.body === "revolver") {
        pose.turn = at.x;
      } else {
        pose[track.body] = at;
      }
    }
    return pose;
  }

  /** Adds the sites to their trips' routes, and gives the time at which each is done. */
  #visit(sites, kind) {
    const indexByRef = new Map(sites.map((site, index) => [site.ref, index]));
    const doneAt = new Float64Array(sites.length);
    for (const { refs, end, trip } of this.stops.filter((stop) => stop.kind === kind)) {
      const index = indexByRef.get(refs[0]);
      doneAt[index] = end;
      if (kind === "place") {
        this.#routes.set(trip, [...(this.#routes.get(trip) ?? []), sites[index].at]);
      }
    }
    return doneAt;
  }
}

/** The index of the first of these spans, which are in order, that ends after the time. */
export function firstEndingAfter(spans, time) {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    [low, high] = spans[middle].end > time ? [low, middle] : [middle + 1, high];
  }
  return low;
}

function heldAfter({ kind, spindles, trip }, before) {
  const load = { pick: trip, lift: trip, place: 0, discard: 0 }[kind];
  return load === undefined
    ? before
    : before.map((held, index) => (spindles.includes(index + 1) ? load : held));
}

/** Stops and times are the plan's; between stops the path is drawn as a straight line. */
function positionAt({ moves, eased }, time, home) {
  const index = firstEndingAfter(moves, time);
  const from = moves[index - 1] ?? home;
  const move = moves[index];
  if (!move || time <= move.start) {
    return from;
  }
  const share = (time - move.start) / (move.end - move.start);
  const along = eased ? share * share * (3 - 2 * share) : share;
  return { x: from.x + (move.x - from.x) * along, y: from.y + (move.y - from.y) * along };
}
