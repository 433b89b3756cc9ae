// Draws on a canvas in machine millimetres, with lines and text of a constant size on screen.

import { PALETTE } from "./palette.js";
import { ORIGIN } from "./scene.js";

const FONT = 'system-ui, "Liberation Sans", sans-serif';

/** Sizes a canvas for the screen's pixel density, clears it, and gives a context in CSS pixels. */
export function freshContext(canvas, width, height) {
  const density = window.devicePixelRatio;
  const [columns, rows] = [Math.round(width * density), Math.round(height * density)];
  if (canvas.width !== columns || canvas.height !== rows) {
    Object.assign(canvas, { width: columns, height: rows });
  }
  const context = canvas.getContext("2d");
  context.reset();
  context.scale(density, density);
  // For printing, the browser replays the drawing without the canvas's edges.
  context.rect(0, 0, width, height);
  context.clip();
  return context;
}

/** Writes text at a pixel position. */
export function write(context, text, x, y, options = {}) {
  const { colour = PALETTE.label, size = 11, align = "center", weight = 400 } = options;
  context.font = `${weight} ${size}px ${FONT}`;
  context.fillStyle = colour;
  context.textAlign = align;
  context.textBaseline = "middle";
  context.fillText(text, x, y);
}

export class Pen {
  /**
   * @param {CanvasRenderingContext2D} context
   * @param {import("./camera.js").Camera} camera
   * @param {import("./scene.js").Point} offset added to every position
   */
  constructor(context, camera, offset = ORIGIN) {
    this.context = context;
    this.camera = camera;
    this.offset = offset;
    this.scale = camera.scale;
  }

  /** A pen for things that ride on a bank or the table. */
  movedBy(x, y) {
    return new Pen(this.context, this.camera, { x: this.offset.x + x, y: this.offset.y + y });
  }

  x(millimetres) {
    return (
      this.camera.width / 2 + (millimetres + this.offset.x - this.camera.centre.x) * this.scale
    );
  }

  y(millimetres) {
    return (
      this.camera.height / 2 - (millimetres + this.offset.y - this.camera.centre.y) * this.scale
    );
  }

  /** @param {{fill?: string, stroke?: string, radius?: number, inset?: number}} style in pixels */
  box({ left, right, bottom, top }, { radius = 0, inset = 0, ...style }) {
    const [width, height] = [(right - left) * this.scale, (top - bottom) * this.scale];
    const [x, y] = [this.x(left) + inset, this.y(top) + inset];
    this.context.beginPath();
    this.context.roundRect(x, y, width - 2 * inset, height - 2 * inset, radius);
    this.#paint(style);
  }

  dot({ x, y }, pixels, style) {
    this.context.beginPath();
    this.context.arc(this.x(x), this.y(y), pixels, 0, 2 * Math.PI);
    this.#paint(style);
  }

  line(points, style) {
    this.context.beginPath();
    for (const { x, y } of points) {
      this.context.lineTo(this.x(x), this.y(y));
    }
    this.#paint(style);
  }

  /** A plus sign, or with `slanted` an x, that reaches this many pixels from its middle. */
  cross({ x, y }, pixels, style, slanted = false) {
    const reach = pixels / this.scale;
    const skew = slanted ? reach : 0;
    for (const [dx, dy] of [
      [reach, skew],
      [-skew, reach],
    ]) {
      const ends = [-1, 1].map((side) => ({ x: x + side * dx, y: y + side * dy }));
      this.line(ends, style);
    }
  }

  /** @param {{down?: number}} options `down` is in pixels; the rest are those of {@link write} */
  text(text, { x, y }, { down = 0, ...options } = {}) {
    write(this.context, text, this.x(x), this.y(y) + down, options);
  }

  #paint({ fill, stroke, width = 1 }) {
    if (fill) {
      this.context.fillStyle = fill;
      this.context.fill();
    }
    if (stroke) {
      this.context.strokeStyle = stroke;
      this.context.lineWidth = width;
      this.context.stroke();
    }
  }
}
