// A kept picture of the board's parts. Drawing thousands of them for every frame is too slow.

import { Camera } from "./camera.js";
import { drawPart } from "./draw-board.js";
import { paleTripColour, tripColour } from "./palette.js";
import { freshContext, Pen } from "./pen.js";

/** Zoomed in further than this, few parts are in sight and they are drawn directly. */
const MOST_PIXELS = 4e6;

export class PartsLayer {
  #canvas = document.createElement("canvas");
  #pen;
  #scale;
  #placed = [];

  /**
   * @param {import("./scene.js").Site[]} sites
   * @param {import("./scene.js").Box} outline
   */
  constructor(sites, outline) {
    Object.assign(this, { sites, outline });
  }

  /**
   * @param {Pen} pen one that rides on the table
   * @param {import("./scene.js").Pose} pose
   */
  draw(pen, pose) {
    const { left, right, bottom, top } = this.outline;
    const density = window.devicePixelRatio;
    const [width, height] = [(right - left) * pen.scale, (top - bottom) * pen.scale];
    const placed = this.sites.map((_, index) => pose.status(index) === "p");
    const pixels = width * height * density ** 2;
    if (pixels > MOST_PIXELS || Math.min(width, height) < 1) {
      this.#drawPending(pen, placed);
      this.#drawPlaced(pen, placed, []);
      return;
    }
    const undone = this.#placed.some((was, index) => was && !placed[index]);
    if (undone || this.#scale !== pen.scale * density) {
      const camera = Object.assign(new Camera(this.outline, 0), { width, height });
      this.#pen = new Pen(freshContext(this.#canvas, width, height), camera);
      this.#scale = pen.scale * density;
      this.#placed = [];
      this.#drawPending(this.#pen, placed);
    }
    this.#drawPlaced(this.#pen, placed, this.#placed);
    this.#placed = placed;
    // On whole pixels, because a picture between them is blurred.
    const [x, y] = [pen.x(left), pen.y(top)].map((at) => Math.round(at * density) / density);
    const canvas = this.#canvas;
    pen.context.drawImage(canvas, x, y, canvas.width / density, canvas.height / density);
  }

  #drawPending(pen, placed) {
    for (const site of this.sites.filter((_, index) => !placed[index])) {
      drawPart(pen, site, paleTripColour(site.trip), false);
    }
  }

  #drawPlaced(pen, placed, drawn) {
    for (const site of this.sites.filter((_, index) => placed[index] && !drawn[index])) {
      drawPart(pen, site, tripColour(site.trip), true);
    }
  }
}
