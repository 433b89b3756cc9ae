// The gantry and its head.

import { clamp } from "../common/numbers.js";
import { PALETTE, tripColour } from "./palette.js";
import { plus } from "./scene.js";

/** The beam, the head and what each spindle holds. */
export function drawHead(pen, scene, pose) {
  const { context, camera } = pen;
  const radius = clamp(6 * pen.scale, 3.5, 8);
  context.fillStyle = PALETTE.beam;
  context.fillRect(0, pen.y(pose.gantry.y) - radius, camera.width, 2 * radius);
  const spindles = scene.revolver
    ? drawRevolver(pen, scene, pose, radius)
    : drawInlineHead(pen, scene, pose, radius);
  spindles.forEach((at, index) => {
    const trip = pose.held[index];
    const down = pose.working.includes(index + 1);
    pen.dot(at, down ? radius + 1.5 : radius, {
      fill: trip ? tripColour(trip) : PALETTE.rack,
      stroke: down || trip ? PALETTE.ink : PALETTE.outline,
      width: down ? 2 : 1,
    });
  });
}

/** Only where the spindles point, for the close view, in which the head would hide the parts. */
export function drawSights(pen, scene, pose) {
  const offsets = scene.revolver ? scene.spindles.slice(0, 1) : scene.spindles;
  offsets.forEach((offset, index) => {
    const at = plus(pose.gantry, offset);
    const down = scene.revolver ? pose.working.length > 0 : pose.working.includes(index + 1);
    for (const style of [
      { stroke: PALETTE.ink, width: 3.5 },
      { stroke: PALETTE.white, width: 1.5 },
    ]) {
      pen.dot(at, down ? 6 : 9, style);
      if (!down) {
        pen.cross(at, 13, style);
      }
    }
  });
}

function drawInlineHead(pen, scene, pose, radius) {
  const spindles = scene.spindles.map((offset) => plus(pose.gantry, offset));
  const margin = (radius + 5) / pen.scale;
  const [xs, ys] = [spindles.map(({ x }) => x), spindles.map(({ y }) => y)];
  const box = {
    left: Math.min(...xs) - margin,
    right: Math.max(...xs) + margin,
    bottom: Math.min(...ys) - margin,
    top: Math.max(...ys) + margin,
  };
  pen.box(box, { fill: PALETTE.head, stroke: PALETTE.ink, width: 1.5, radius: radius + 5 });
  return spindles;
}

/** The wheel is drawn lying flat, behind the working spindle, which is at the gantry's position. */
function drawRevolver(pen, scene, pose, radius) {
  const count = scene.spindles.length;
  const pixels = Math.max(2 * radius, (count * (2 * radius + 2)) / (2 * Math.PI));
  const reach = pixels / pen.scale;
  const hub = { x: pose.gantry.x, y: pose.gantry.y + reach };
  pen.dot(hub, pixels, { stroke: PALETTE.ink, width: 2 * radius + 8 });
  pen.dot(hub, pixels, { stroke: PALETTE.head, width: 2 * radius + 5 });
  return scene.spindles.map((_, index) => {
    const angle = (2 * Math.PI * (index - pose.turn)) / count;
    return { x: hub.x + reach * Math.sin(angle), y: hub.y - reach * Math.cos(angle) };
  });
}
