// Which part of the machine a canvas shows.

import { clamp } from "../common/numbers.js";

const [LEAST_ZOOM, MOST_ZOOM] = [0.25, 60];

export class Camera {
  width = 0;
  height = 0;
  zoom = 1;
  centre = { x: 0, y: 0 };

  /**
   * @param {import("./scene.js").Box} box what fills the canvas before any zooming
   * @param {number} margin pixels left around it
   */
  constructor(box, margin) {
    this.box = box;
    this.margin = margin;
    this.reset();
  }

  /** Pixels a millimetre. */
  get scale() {
    const { left, right, bottom, top } = this.box;
    const across = (this.width - 2 * this.margin) / (right - left);
    const down = (this.height - 2 * this.margin) / (top - bottom);
    return this.zoom * Math.max(1e-6, Math.min(across, down));
  }

  reset() {
    const { left, right, bottom, top } = this.box;
    this.zoom = 1;
    this.centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
  }

  /** The machine position under a pixel. */
  pointAt(x, y) {
    return {
      x: this.centre.x + (x - this.width / 2) / this.scale,
      y: this.centre.y - (y - this.height / 2) / this.scale,
    };
  }

  /** Zooms so that what lies under the pixel stays there. */
  zoomBy(factor, x = this.width / 2, y = this.height / 2) {
    const before = this.pointAt(x, y);
    this.zoom = clamp(this.zoom * factor, LEAST_ZOOM, MOST_ZOOM);
    const after = this.pointAt(x, y);
    this.panBy((after.x - before.x) * this.scale, (before.y - after.y) * this.scale);
  }

  /** Moves the picture by pixels, but never out of sight. */
  panBy(right, down) {
    this.centre = {
      x: clamp(this.centre.x - right / this.scale, this.box.left, this.box.right),
      y: clamp(this.centre.y + down / this.scale, this.box.bottom, this.box.top),
    };
  }
}
