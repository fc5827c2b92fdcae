// Draws the program's shapes and text on the screen, in a PNG, or as SVG. Colours are 0xRRGGBBAA.
import { fromBase64, toBytes } from "./bytes.js";
import { byId } from "./dom.js";

const PROSE = "Inter, 'DejaVu Sans', Arial, sans-serif";
const MATH = "'DejaVu Sans', Verdana, sans-serif";
const CODE = "'DejaVu Sans Mono', 'DejaVu Sans', Menlo, Consolas, monospace";

/** By Face, in scene/scene.h. @type {[number, string][]} */
const FACES = [
  [400, PROSE],
  [500, PROSE],
  [600, PROSE],
  [400, MATH],
  [700, MATH],
  [400, CODE],
];

/** @param {number} face @param {number} pixels */
const fontOf = (face, pixels) => `${FACES[face][0]} ${pixels}px ${FACES[face][1]}`;

/** @param {number} colour */
const cssColour = (colour) => `#${(colour >>> 0).toString(16).padStart(8, "0")}`;

/** The operations that the shapes need. A canvas has them all.
 * @typedef {Pick<CanvasPath, "moveTo" | "lineTo" | "quadraticCurveTo" | "closePath">
 *   & { roundRect(x: number, y: number, width: number, height: number, radius: number): void }} Outline */

class CanvasSurface {
  /** Setting a canvas's state is slow, so these remember what it has. */
  fill = 0;
  font = -1;
  pen = { colour: 0, width: 1, dash: 0 };

  /** @param {HTMLCanvasElement} canvas @param {number} width @param {number} height */
  constructor(canvas, width, height) {
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    const context = canvas.getContext("2d", { alpha: false });
    if (!context) throw new Error("The browser cannot draw a picture of this size.");
    this.context = context;
    context.restore();
    context.lineCap = context.lineJoin = "round";
    context.save();
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height */
  clip(x, y, width, height) {
    this.context.restore();
    this.context.save();
    this.fill = 0;
    this.font = -1;
    this.pen = { colour: 0, width: 1, dash: 0 };
    this.context.beginPath();
    this.context.rect(x, y, width, height);
    this.context.clip();
  }

  /** @returns {Outline} */
  begin() {
    this.context.beginPath();
    return this.context;
  }

  /** @param {number} colour */
  useFill(colour) {
    if (colour !== this.fill) this.context.fillStyle = cssColour((this.fill = colour));
  }

  /** @param {number} fill @param {number} stroke @param {number} width @param {number} dash */
  paint(fill, stroke, width, dash) {
    if (fill & 0xff) {
      this.useFill(fill);
      this.context.fill();
    }
    if (stroke & 0xff && width > 0) {
      const { context, pen } = this;
      if (stroke !== pen.colour) context.strokeStyle = cssColour((pen.colour = stroke));
      if (width !== pen.width) context.lineWidth = pen.width = width;
      if (dash !== pen.dash) context.setLineDash(dash ? [dash] : []);
      pen.dash = dash;
      this.context.stroke();
    }
  }

  /** @param {string} text @param {number} face @param {number} pixels
   * @param {number} x @param {number} y @param {number} colour */
  write(text, face, pixels, x, y, colour) {
    if (this.font !== pixels * FACES.length + face) {
      this.font = pixels * FACES.length + face;
      this.context.font = fontOf(face, pixels);
    }
    this.useFill(colour);
    this.context.fillText(text, x, y);
  }

  file() {
    return fromBase64(this.context.canvas.toDataURL("image/png").split(",")[1] ?? "");
  }
}

/** @param {Element | null} parent @param {string} name @param {Record<string, string | number>} attributes */
function addSvg(parent, name, attributes = {}, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.textContent = text.replace(/[\p{Cc}\ufffe\uffff]/gu, " ");
  parent?.append(element);
  return element;
}

/** Slide programs do not read colours with an alpha part. @param {string} name @param {number} colour */
const svgColour = (name, colour) =>
  colour & 0xff
    ? {
        [name]: cssColour(colour).slice(0, 7),
        [`${name}-opacity`]: ((colour & 0xff) / 255).toFixed(3),
      }
    : { [name]: "none" };

class SvgSurface {
  outline = "";

  /** @param {number} width @param {number} height @param {string} title @param {string} description
   * @param {(text: string, face: number, pixels: number) => number} measure */
  constructor(width, height, title, description, measure) {
    this.measure = measure;
    this.root = this.group = addSvg(null, "svg", {
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "stroke-linecap": "round",
      "stroke-linejoin": "round",
    });
    addSvg(this.root, "title", {}, title);
    addSvg(this.root, "desc", {}, description);
  }

  /** @param {number} x @param {number} y @param {number} width @param {number} height */
  clip(x, y, width, height) {
    const id = `clip${x}-${y}-${width}-${height}`;
    if (!this.root.querySelector(`#${id}`))
      addSvg(addSvg(this.root, "clipPath", { id }), "rect", { x, y, width, height });
    this.group = addSvg(this.root, "g", { "clip-path": `url(#${id})` });
  }

  /** @returns {Outline} */
  begin() {
    this.outline = "";
    /** @param {string} command @returns {(...numbers: number[]) => void} */
    const add =
      (command) =>
      (...numbers) => {
        this.outline += command + numbers.map((number) => Math.round(number * 100) / 100).join(" ");
      };
    return {
      moveTo: add("M"),
      lineTo: add("L"),
      quadraticCurveTo: add("Q"),
      closePath: add("Z"),
      roundRect(x, y, width, height, radius) {
        add("M")(x + radius, y);
        for (const [along, length, dx, dy] of /** @type {const} */ ([
          ["h", width, 1, 1],
          ["v", height, -1, 1],
          ["h", -width, -1, -1],
          ["v", -height, 1, -1],
        ])) {
          add(along)(length - 2 * radius * Math.sign(length));
          add("a")(radius, radius, 0, 0, 1, dx * radius, dy * radius);
        }
        add("Z")();
      },
    };
  }

  /** @param {number} fill @param {number} stroke @param {number} width @param {number} dash */
  paint(fill, stroke, width, dash) {
    const line =
      stroke & 0xff && width > 0
        ? {
            ...svgColour("stroke", stroke),
            "stroke-width": width,
            "stroke-dasharray": dash || "none",
          }
        : {};
    addSvg(this.group, "path", { d: this.outline, ...svgColour("fill", fill), ...line });
  }

  /** SVG drops the spaces at the ends of a text and joins the others, unless they are unbreakable.
   * @param {string} text @param {number} face @param {number} pixels
   * @param {number} x @param {number} y @param {number} colour */
  write(text, face, pixels, x, y, colour) {
    addSvg(
      this.group,
      "text",
      {
        x,
        y,
        ...svgColour("fill", colour),
        textLength: this.measure(text, face, pixels).toFixed(2),
        lengthAdjust: "spacingAndGlyphs",
        "font-family": FACES[face][1],
        "font-weight": FACES[face][0],
        "font-size": pixels,
      },
      text.replace(/^ +| +$| {2,}/g, (spaces) => "\u00a0".repeat(spaces.length)),
    );
  }

  file() {
    return toBytes(
      `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(this.root)}\n`,
    );
  }
}

/** Returns a function that tells how wide a text is. Widths scale with the size of the type. */
function createMeasurer() {
  const SIZE = 256;
  const rulers = FACES.map((_, face) => {
    const context = /** @type {CanvasRenderingContext2D} */ (
      document.createElement("canvas").getContext("2d")
    );
    context.font = fontOf(face, SIZE);
    return { context, widths: /** @type {Map<string, number>} */ (new Map()) };
  });
  /** @param {string} text @param {number} face @param {number} pixels */
  return (text, face, pixels) => {
    const { context, widths } = rulers[face];
    let width = widths.get(text);
    if (width === undefined) {
      if (widths.size > 20000) widths.clear();
      widths.set(text, (width = context.measureText(text).width / SIZE));
    }
    return width * pixels;
  };
}

/** Prints the pages that have been drawn, which is how a browser makes a PDF. */
export function printPages() {
  addEventListener("afterprint", () => byId("print").replaceChildren(), { once: true });
  setTimeout(print);
}

/** @param {import("./program.js").Memory} memory @returns {import("./program.js").Calls} */
export function drawingCalls(memory) {
  const measure = createMeasurer();
  /** @type {CanvasSurface | SvgSurface} */
  let surface;
  /** Canvas text would put the ends of an arc between two Hebrew names in the opposite order.
   * @param {number} pointer */
  const textAt = (pointer) =>
    memory.text(pointer).replace(/(?<=[\u0590-\u08ff] ?)(?=[→–<>≤≥=≠])/g, "\u200e");
  return {
    text_width: (text, face, pixels) => measure(textAt(text), face, pixels),
    begin_canvas(isScreen, width, height) {
      const canvas = isScreen
        ? /** @type {HTMLCanvasElement} */ (byId("screen"))
        : document.createElement("canvas");
      surface = new CanvasSurface(canvas, width, height);
    },
    begin_svg(width, height, title, description) {
      surface = new SvgSurface(
        width,
        height,
        memory.text(title),
        memory.text(description),
        measure,
      );
    },
    end_file(arena, length) {
      const bytes = surface.file();
      memory.doubles(length, 1)[0] = bytes.length;
      return memory.put(arena, bytes);
    },
    end_printed_page: () => surface instanceof SvgSurface && byId("print").append(surface.root),
    clear_printed_pages: () => byId("print").replaceChildren(),
    clip: (x, y, width, height) => surface.clip(x, y, width, height),
    outline_box: (x, y, width, height, radius) =>
      surface.begin().roundRect(x, y, width, height, radius),
    outline_path(points, count, isClosed) {
      const outline = surface.begin();
      const numbers = memory.doubles(points, 2 * count);
      outline.moveTo(numbers[0], numbers[1]);
      for (let i = 2; i < numbers.length; i += 2) outline.lineTo(numbers[i], numbers[i + 1]);
      if (isClosed) outline.closePath();
    },
    outline_curve(curve) {
      const outline = surface.begin();
      const [x, y, controlX, controlY, endX, endY] = memory.doubles(curve, 6);
      outline.moveTo(x, y);
      // Most arcs are straight, and a browser draws a line faster than a curve.
      const bend = Math.hypot(2 * controlX - x - endX, 2 * controlY - y - endY);
      if (bend < 0.1) outline.lineTo(endX, endY);
      else outline.quadraticCurveTo(controlX, controlY, endX, endY);
    },
    paint: (fill, stroke, width, dash) => surface.paint(fill, stroke, width, dash),
    write: (text, face, pixels, x, y, colour) =>
      surface.write(textAt(text), face, pixels, x, y, colour),
  };
}
