// Shows what Arcstep recorded. src/export/web/unique_items.c and frame_deltas.c describe the data.
const { pool, tracks } = JSON.parse(document.getElementById("recording").textContent);

// Each frame is told in terms of the one before, so some are kept for going backwards.
function frameAt(reel, index) {
  const INTERVAL = 50;
  reel.checkpoints ??= [unfold(reel.frames[0], [])];
  const nearest = Math.min(Math.floor(index / INTERVAL), reel.checkpoints.length - 1);
  let frame = reel.checkpoints[nearest];
  for (let at = nearest * INTERVAL + 1; at <= index; at++) {
    frame = unfold(reel.frames[at], frame);
    if (at % INTERVAL === 0) reel.checkpoints[at / INTERVAL] = frame;
  }
  return frame;
}

function unfold(differences, previous) {
  const frame = [];
  for (let i = 0; i < differences.length; i++) {
    const number = differences[i];
    if (number >= 0) {
      frame.push(number);
    } else {
      const from = differences[++i];
      for (let at = from; at < from - number; at++) frame.push(previous[at]);
    }
  }
  return frame;
}

// By Face. Verdana and Menlo are nearest to DejaVu in width.
const PROSE = "Inter, system-ui, sans-serif";
const MATH = "'DejaVu Sans', Verdana, sans-serif";
const CODE = "'DejaVu Sans Mono', Menlo, Consolas, monospace";
const FACES = [[PROSE, 400], [PROSE, 500], [PROSE, 600], [MATH, 400], [MATH, 700], [CODE, 400]];

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const colour = (rgba) => (rgba ? "#" + rgba.toString(16).padStart(8, "0") : "none");

function paint([fill, stroke, tenths, dashed]) {
  return {
    fill: colour(fill),
    stroke: colour(stroke),
    "stroke-width": tenths / 10,
    "stroke-dasharray": dashed ? 0.28 * Math.max(tenths, 10) : "none",
  };
}

// A box's stroke lies inside it.
function box(style, [x, y, width, height, radius]) {
  const [, stroke, tenths] = pool[style];
  const inset = stroke ? Math.min(tenths / 20, width / 4, height / 4) : 0;
  return shape("rect", {
    x: x + inset,
    y: y + inset,
    width: width - 2 * inset,
    height: height - 2 * inset,
    rx: Math.max(radius - inset, 0),
    ...paint(pool[style]),
  });
}

function path(style, points) {
  const [fill] = pool[style];
  return shape(fill ? "polygon" : "polyline", { points, ...paint(pool[style]) });
}

function curve(style, [x, y, ...rest]) {
  return shape("path", { d: `M${x},${y}Q${rest}`, ...paint(pool[style]) });
}

// It is held to the width it was measured at, whichever font the reader has.
function text(type, [x, y, textLength, string]) {
  const [fill, face, size] = pool[type];
  const [family, weight] = FACES[face];
  const font = { "font-family": family, "font-weight": weight, "font-size": size };
  const place = { x, y, textLength, lengthAdjust: "spacingAndGlyphs" };
  return shape("text", { ...place, ...font, fill: colour(fill) }, pool[string]);
}

function clipped(item, [x, y, width, height]) {
  return shape("svg", { x, y, width, height, viewBox: [x, y, width, height] }, draw(item));
}

function draw(item) {
  const [kind, reference, ...numbers] = pool[item];
  return [box, path, curve, text, clipped][kind](reference, numbers);
}

// Returns a function that shows a frame in the SVG, touching only what differs from the last one.
// That in turn returns the shapes that are new.
function projector(svg) {
  let shown = new Map();
  return (reel, index) => {
    const wanted = new Map();
    for (const item of frameAt(reel, index)) {
      wanted.delete(item); // What is drawn twice is seen where it was drawn last.
      wanted.set(item, shown.get(item) ?? draw(item));
    }
    for (const [item, node] of shown) if (!wanted.has(item)) node.remove();
    let next = svg.firstChild;
    for (const node of wanted.values()) {
      if (node === next) next = next.nextSibling;
      else svg.insertBefore(node, next);
    }
    const fresh = [...wanted.keys()].filter((item) => !shown.has(item));
    shown = wanted;
    const [, , width, height] = reel.box;
    svg.setAttribute("viewBox", reel.box);
    svg.parentNode.style.setProperty("--width", width);
    svg.parentNode.style.setProperty("--aspect", width / height);
    return fresh.map((item) => wanted.get(item));
  };
}
