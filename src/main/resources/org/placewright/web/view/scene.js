// The scene that Java's report.Scene sends, and where its things lie. Millimetres; y points up.

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{left: number, right: number, bottom: number, top: number}} Box */
/**
 * @typedef {object} Site
 * @property {string} ref
 * @property {string} part
 * @property {Point} at
 * @property {number} rotation
 * @property {number} length
 * @property {number} width
 * @property {number} trip
 */
/** @typedef {{bank: string, slot: number, slots: number, part: string, picks: number}} Reel */
/**
 * @typedef {object} Scene
 * @property {Point} home
 * @property {boolean} revolver
 * @property {Point[]} spindles
 * @property {{name: string, firstSlot: Point, pitch: number, slots: number}[]} banks
 * @property {{name: string, pockets: Point[]}[]} trays
 * @property {{name: string, at: Point}[]} landmarks
 * @property {Reel[]} feeders
 * @property {Site[]} sites
 * @property {Site[]} removals
 * @property {Point[]} fiducials
 */
/**
 * The machine at one instant.
 *
 * @typedef {object} Pose
 * @property {Point} gantry
 * @property {number} turn a revolver's steps from spindle 1
 * @property {Point} table its offset
 * @property {Map<string, number>} banks the offsets of those that move
 * @property {number[]} held the trip of the part on each spindle; 0 when it is empty
 * @property {number[]} working the spindles that are down, from 1
 * @property {(site: number) => string} status "p" placed, "s" skipped or "." to do
 * @property {(removal: number) => boolean} lifted
 * @property {Point[]} route the sites of the trip in work, in order
 * @property {Set<string>} empty the feeders that need a refill, as "bank:slot"
 */

const TAPE_LENGTH = 42;
const BOARD_MARGIN = 3;
const POCKET_MARGIN = 5;
const LANDMARK_ROOM = 25;

export const ORIGIN = { x: 0, y: 0 };

/** @returns {Pose} the machine at home, before any work */
export function restingPose(scene) {
  return {
    gantry: scene.home,
    turn: 0,
    table: ORIGIN,
    banks: new Map(),
    held: scene.spindles.map(() => 0),
    working: [],
    status: () => ".",
    lifted: () => false,
    route: [],
    empty: new Set(),
  };
}

/** The outlines of the board, of each bank, feeder and tray, and of all that the job uses. */
export function layOut(scene) {
  const board = boardBox(scene);
  const banks = scene.banks.map((bank) => {
    // Tapes lead away from the board.
    const outward = bank.firstSlot.y > (board.bottom + board.top) / 2 ? 1 : -1;
    const feeders = scene.feeders
      .filter((reel) => reel.bank === bank.name)
      .map((reel) => ({ ...reel, box: slotBox(bank, outward, reel.slot, reel.slots) }));
    return { ...bank, outward, feeders, box: slotBox(bank, outward, 1, bank.slots) };
  });
  const trays = scene.trays.map((tray) => ({
    ...tray,
    reel: scene.feeders.find((reel) => reel.bank === tray.name),
    box: union(tray.pockets.map((pocket) => around(pocket, POCKET_MARGIN))),
  }));
  const machine = union([
    board,
    ...banks.flatMap((bank) => bank.feeders.map((reel) => reel.box)),
    ...trays.map((tray) => tray.box),
    ...scene.landmarks.map((landmark) => around(landmark.at, LANDMARK_ROOM)),
    ...scene.spindles.map((offset) => around(plus(scene.home, offset), LANDMARK_ROOM)),
  ]);
  return { board, banks, trays, machine };
}

export function plus(point, other) {
  return { x: point.x + other.x, y: point.y + other.y };
}

export function contains(box, { x, y }) {
  return x >= box.left && x <= box.right && y >= box.bottom && y <= box.top;
}

/** Centroid files have no outline, so the board is drawn just around its parts. */
function boardBox({ sites, removals, fiducials, home }) {
  const boxes = [
    ...[...sites, ...removals].map((site) => around(site.at, site.length / 2 + BOARD_MARGIN)),
    ...fiducials.map((mark) => around(mark, BOARD_MARGIN)),
  ];
  return boxes.length > 0 ? union(boxes) : around(home, BOARD_MARGIN);
}

function slotBox({ firstSlot, pitch }, outward, slot, slots) {
  const edges = [slot - 1.5, slot + slots - 1.5].map((steps) => firstSlot.x + steps * pitch);
  const ends = [firstSlot.y - outward * POCKET_MARGIN, firstSlot.y + outward * TAPE_LENGTH];
  return {
    left: Math.min(...edges),
    right: Math.max(...edges),
    bottom: Math.min(...ends),
    top: Math.max(...ends),
  };
}

function around({ x, y }, margin) {
  return { left: x - margin, right: x + margin, bottom: y - margin, top: y + margin };
}

function union(boxes) {
  return boxes.reduce((all, box) => ({
    left: Math.min(all.left, box.left),
    right: Math.max(all.right, box.right),
    bottom: Math.min(all.bottom, box.bottom),
    top: Math.max(all.top, box.top),
  }));
}
