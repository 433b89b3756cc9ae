// Banks, trays and the fixed stations.

import { clamp } from "../common/numbers.js";
import { PALETTE } from "./palette.js";
import { write } from "./pen.js";

const LANDMARK_NAMES = { camera: "Camera", changer: "Nozzles", bin: "Bin" };

/** @param {import("./pen.js").Pen} pen one that rides on the bank */
export function drawBank(pen, bank, empty) {
  const { box, firstSlot, pitch, outward } = bank;
  pen.box(box, { fill: PALETTE.rack, stroke: PALETTE.outline, radius: 2 });
  const edge = outward > 0 ? box.top : box.bottom;
  const every = [1, 5, 10, 20, 50].find((slots) => slots * Math.abs(pitch) * pen.scale > 26) ?? 100;
  for (let slot = every; slot <= bank.slots; slot += every) {
    const at = { x: firstSlot.x + (slot - 1) * pitch, y: edge };
    pen.text(String(slot), at, { down: -9 * outward, size: 10 });
  }
  const inSight = pen.camera.pointAt(8, 0).x - pen.offset.x;
  const inside = { x: clamp(inSight, box.left, box.right), y: outward > 0 ? box.bottom : box.top };
  pen.text(bank.name, inside, { down: 10 * outward, align: "left", weight: 600 });
  // Empty feeders go last, so that nothing covers their marks.
  const isEmpty = (reel) => empty.has(`${reel.bank}:${reel.slot}`);
  for (const reel of bank.feeders.toSorted((a, b) => isEmpty(a) - isEmpty(b))) {
    drawFeeder(pen, bank, reel, isEmpty(reel));
  }
}

export function drawTray(pen, { box, name, pockets, reel }, empty) {
  const isEmpty = empty.has(`${name}:1`);
  pen.box(box, { fill: PALETTE.rack, stroke: PALETTE.outline, radius: 2 });
  for (const pocket of pockets) {
    pen.dot(pocket, Math.max(1, 2 * pen.scale), { fill: feederColour(reel, isEmpty) });
  }
  const middle = (box.left + box.right) / 2;
  pen.text(name, { x: middle, y: box.bottom }, { down: 9 });
  if (isEmpty) {
    drawAlarm(pen, { x: middle, y: box.top });
  }
}

export function drawLandmark(pen, { name, at }) {
  const size = Math.max(9, 6 / pen.scale);
  const style = { fill: PALETTE.white, stroke: PALETTE.label, radius: 3 };
  const box = { left: at.x - size, right: at.x + size, bottom: at.y - size, top: at.y + size };
  pen.box(box, style);
  if (name === "bin") {
    pen.cross(at, (size * pen.scale) / 2, style, true);
  } else {
    const fill = name === "camera" ? PALETTE.label : PALETTE.white;
    pen.dot(at, (size * pen.scale) / 2, { ...style, fill });
  }
  pen.text(LANDMARK_NAMES[name], { x: at.x, y: box.bottom }, { down: 9 });
}

function drawFeeder(pen, { firstSlot, pitch, outward }, reel, isEmpty) {
  const pickPoint = { x: firstSlot.x + (reel.slot - 1) * pitch, y: firstSlot.y };
  const across = (reel.box.right - reel.box.left) * pen.scale;
  pen.box(reel.box, { fill: feederColour(reel, isEmpty), inset: Math.min(1.5, across / 8) });
  pen.dot(pickPoint, Math.min(3, Math.abs(pitch) * pen.scale * 0.2), { fill: PALETTE.white });
  if (Math.abs(pitch) * pen.scale > 13) {
    const room = (reel.box.top - reel.box.bottom) * pen.scale * 0.75;
    const { context } = pen;
    context.save();
    context.translate(pen.x(pickPoint.x), pen.y(pickPoint.y) - outward * 7);
    context.rotate(-Math.PI / 2);
    const options = { colour: PALETTE.white, size: 10, align: outward > 0 ? "left" : "right" };
    write(context, reel.part.slice(0, room / 6), 0, 0, options);
    context.restore();
  }
  if (isEmpty) {
    drawAlarm(pen, { x: pickPoint.x, y: outward > 0 ? reel.box.top : reel.box.bottom });
  }
}

function feederColour(reel, isEmpty) {
  if (isEmpty) {
    return PALETTE.alarm;
  }
  return reel?.picks > 0 ? PALETTE.feeder : PALETTE.otherJob;
}

function drawAlarm(pen, at) {
  pen.dot(at, 9, { fill: PALETTE.alarm, stroke: PALETTE.white, width: 2 });
  pen.text("!", at, { colour: PALETTE.white, size: 13, weight: 700, down: 1 });
}
