// A canvas that pans and zooms by mouse, touch and keyboard, and names what is pointed at.

import { button, html } from "../common/dom.js";
import { ticks } from "../common/numbers.js";
import { PALETTE } from "./palette.js";
import { freshContext, Pen, write } from "./pen.js";

const ZOOM_STEP = 1.6;
const KEY_PANS = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};

export class Pane {
  #tip = html("div", { class: "tip", hidden: true });
  #dragFrom = null;

  /**
   * @param {string} name
   * @param {import("./camera.js").Camera} camera
   * @param {(pen: Pen) => void} paint
   * @param {(point: import("./scene.js").Point, reach: number) => string | undefined} describe
   */
  constructor(name, camera, paint, describe) {
    Object.assign(this, { camera, paint, describe });
    this.canvas = html("canvas", {
      tabindex: 0,
      role: "img",
      "aria-label": `${name} from above. Plus and minus zoom; the arrow keys pan.`,
      onpointerdown: (event) => this.#press(event),
      onpointermove: (event) => this.#move(event),
      onlostpointercapture: () => this.#release(),
      onpointerleave: (event) => this.#showTip(event.pointerType === "touch" && event),
      ondblclick: (event) => this.#zoomBy(ZOOM_STEP ** 2, event.offsetX, event.offsetY),
      onwheel: (event) => this.#wheel(event),
      onkeydown: (event) => this.#key(event),
    });
    const zoom = (text, label, act) => button(text, act, { "aria-label": `${label}: ${name}` });
    this.element = html(
      "div",
      { class: `pane ${name.toLowerCase()}` },
      this.canvas,
      html(
        "div",
        { class: "zoom" },
        zoom("+", "Zoom in", () => this.#zoomBy(ZOOM_STEP)),
        zoom("−", "Zoom out", () => this.#zoomBy(1 / ZOOM_STEP)),
        zoom("Fit", "Fit", () => this.#fit()),
      ),
      this.#tip,
    );
    new ResizeObserver(([{ contentRect }]) => {
      Object.assign(camera, { width: contentRect.width, height: contentRect.height });
      this.draw();
    }).observe(this.element);
  }

  draw() {
    const { width, height } = this.camera;
    if (width > 0 && height > 0) {
      const context = freshContext(this.canvas, width, height);
      this.paint(new Pen(context, this.camera));
      drawScaleBar(context, this.camera);
    }
  }

  #zoomBy(factor, x, y) {
    this.camera.zoomBy(factor, x, y);
    this.element.classList.toggle("zoomed", this.camera.zoom > 1);
    this.#showTip(null);
    this.draw();
  }

  #fit() {
    this.camera.reset();
    this.#zoomBy(1);
  }

  #press(event) {
    this.canvas.setPointerCapture(event.pointerId);
    this.#dragFrom = event;
    this.#showTip(event);
  }

  #release() {
    this.#dragFrom = null;
  }

  #move(event) {
    const from = this.#dragFrom;
    if (from && this.camera.zoom > 1) {
      this.camera.panBy(event.clientX - from.clientX, event.clientY - from.clientY);
      this.#dragFrom = event;
      this.draw();
    }
    this.#showTip(event);
  }

  /** A plain wheel scrolls the page; a pinch on a touchpad arrives with Ctrl held. */
  #wheel(event) {
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      this.#zoomBy(Math.exp(-event.deltaY / 200), event.offsetX, event.offsetY);
    }
  }

  #key(event) {
    const factor = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP }[event.key];
    if (factor && !event.ctrlKey && !event.metaKey) {
      this.#zoomBy(factor);
    } else if (KEY_PANS[event.key] && this.camera.zoom > 1) {
      event.preventDefault();
      this.camera.panBy(...KEY_PANS[event.key]);
      this.draw();
    }
  }

  #showTip(event) {
    const { camera } = this;
    const text =
      event && this.describe(camera.pointAt(event.offsetX, event.offsetY), 8 / camera.scale);
    this.#tip.hidden = !text;
    if (text) {
      this.#tip.textContent = text;
      const left = Math.min(event.offsetX + 12, camera.width - this.#tip.offsetWidth - 4);
      this.#tip.style.translate = `${Math.max(0, left)}px ${Math.max(0, event.offsetY - 34)}px`;
    }
  }
}

function drawScaleBar(context, { scale, height }) {
  const { value, text } = ticks(0, 120 / scale, 3)[1];
  context.fillStyle = PALETTE.label;
  context.fillRect(10, height - 11, value * scale, 2);
  write(context, `${text} mm`, 15 + value * scale, height - 10, { align: "left", size: 10 });
}
