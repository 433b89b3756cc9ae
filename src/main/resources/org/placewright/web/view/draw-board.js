// The board and its parts.

import { clamp } from "../common/numbers.js";
import { PALETTE } from "./palette.js";
import { write } from "./pen.js";

/** The smallest parts are drawn larger than they are, up to this many pixels, to stay visible. */
const VISIBLE_PIXELS = 2.6;
const PIXELS_A_LETTER = 6.5;

/**
 * @param {import("./pen.js").Pen} pen one that rides on the table
 * @param {import("./scene.js").Scene} scene
 * @param {import("./parts-layer.js").PartsLayer} parts
 * @param {import("./scene.js").Pose} pose
 */
export function drawBoard(pen, scene, parts, pose) {
  pen.box(parts.outline, { fill: PALETTE.board, radius: Math.min(8, 2 * pen.scale) });
  for (const mark of scene.fiducials) {
    pen.dot(mark, Math.max(1, 0.6 * pen.scale), { fill: PALETTE.copper });
  }
  parts.draw(pen, pose);
  scene.sites.forEach((site, index) => {
    if (pose.status(index) === "s") {
      pen.cross(site.at, markSize(pen, site), { stroke: PALETTE.white, width: 2 }, true);
    }
  });
  scene.removals.forEach((site, index) => {
    if (!pose.lifted(index)) {
      drawPart(pen, site, PALETTE.alarm, true);
      pen.dot(site.at, markSize(pen, site) + 2, { stroke: PALETTE.white });
    }
  });
}

/** The order in which the trip in work visits its sites. */
export function drawRoute(pen, route) {
  pen.line(route, { stroke: "#ffffffb0", width: 1.25 });
  for (const point of route) {
    pen.dot(point, 2, { fill: PALETTE.white });
  }
}

/** The part at or near a position on the board. */
export function siteNear(sites, point, reach) {
  let nearest;
  let least = Number.POSITIVE_INFINITY;
  for (const site of sites) {
    const distance = Math.hypot(site.at.x - point.x, site.at.y - point.y);
    if (distance < least && distance < Math.max(reach, site.length / 2)) {
      [nearest, least] = [site, distance];
    }
  }
  return nearest;
}

/** Runs for thousands of parts at a time, so it uses the context directly. */
export function drawPart(pen, site, colour, solid) {
  const { context, camera, scale } = pen;
  const x = pen.x(site.at.x);
  const y = pen.y(site.at.y);
  const least = clamp(scale, 1, VISIBLE_PIXELS);
  const length = Math.max(1.5 * least, site.length * scale);
  const width = Math.max(least, site.width * scale);
  if (x < -length || y < -length || x > camera.width + length || y > camera.height + length) {
    return;
  }
  context.fillStyle = colour;
  const quarterTurns = site.rotation / 90;
  if (Number.isInteger(quarterTurns) || length < 4) {
    const upright = Math.round(quarterTurns) % 2 !== 0;
    const across = upright ? width : length;
    const down = upright ? length : width;
    context.fillRect(x - across / 2, y - down / 2, across, down);
  } else {
    context.save();
    context.translate(x, y);
    context.rotate((-site.rotation * Math.PI) / 180);
    context.fillRect(-length / 2, -width / 2, length, width);
    context.restore();
  }
  if (width > site.ref.length * PIXELS_A_LETTER + 4) {
    write(context, site.ref, x, y, { colour: solid ? PALETTE.ink : PALETTE.white, size: 10 });
  }
}

function markSize(pen, site) {
  return Math.max(3, (site.length * pen.scale) / 2);
}
