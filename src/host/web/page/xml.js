// Reads XML with saxes, and gives its parts as events with their byte offsets. It never reads
// another file. saxes leaves entities to its caller, so they are expanded here, within a limit.
import { SaxesParser } from "saxes";

/** The kinds are XmlEventKind's in xml_parser.c. Each event has one or more texts.
 * @typedef {{ kind: number, offset: number, texts: string[] }} XmlEvent */
const [START, END, TEXT, DECLARATION, INVALID, UNCLOSED, EXPANSION, EXTERNAL, UNDEFINED] =
  Array(9).keys();

const PREDEFINED = new Map([
  ["lt", "<"],
  ["gt", ">"],
  ["amp", "&"],
  ["quot", '"'],
  ["apos", "'"],
]);
const REFERENCE = /&([^&;\s]+);/g;
const CHUNK = 1 << 16;

class XmlFault extends Error {
  /** @param {number} kind */
  constructor(kind, message = "") {
    super(message);
    this.kind = kind;
  }
}

class Entities {
  /** @type {Map<string, string | null>} The value is null for one that stands for a file. */
  declared = new Map();

  /** @param {number} room How many characters expansion may add in all. */
  constructor(room) {
    this.room = room;
  }

  /** @param {string} name @param {string[]} open The entities that are being expanded. @returns {string} */
  expand(name, open = []) {
    if (name[0] === "#") return String.fromCodePoint(Number(`0${name.slice(1)}`));
    const value = PREDEFINED.get(name) ?? this.declared.get(name);
    if (value === undefined) throw new XmlFault(UNDEFINED);
    if (value === null) throw new XmlFault(EXTERNAL);
    if (PREDEFINED.has(name)) return value;
    if (open.includes(name) || open.length > 100)
      throw new XmlFault(INVALID, "recursive entity reference");
    if (value.includes("<"))
      throw new XmlFault(INVALID, "an entity holds elements, which only the desktop program reads");
    if ((this.room -= value.length + 1) < 0) throw new XmlFault(EXPANSION);
    return value.replace(REFERENCE, (_, inner) => this.expand(inner, [...open, name]));
  }
}

/** Converts ascending indexes of a string to offsets in its UTF-8. @param {string} source */
function byteOffsets(source) {
  let index = 0;
  let offset = 0;
  /** @param {number} wanted */
  return (wanted) => {
    for (; index < wanted; index++) {
      const code = source.charCodeAt(index);
      offset += code < 0x80 ? 1 : code < 0x800 || (code & 0xf800) === 0xd800 ? 2 : 3;
    }
    return offset;
  };
}

/** Returns a parser that calls `add` for each event, and throws an XmlFault on a fault.
 * @param {string} source @param {number} maxExpansion
 * @param {(kind: number, index: number, ...texts: string[]) => void} add */
function createParser(source, maxExpansion, add) {
  const parser = new SaxesParser({ position: false });
  const entities = new Entities(maxExpansion);
  let markupEnd = 0;
  const passMarkup = () => (markupEnd = source.indexOf(">", parser.position - 1) + 1);

  // Each entity and each line end starts a new piece, so that every character keeps its place.
  const addText = () => {
    const room = entities.room; // saxes has expanded these entities once, and they were counted.
    entities.room = maxExpansion;
    const written = source.slice(markupEnd, parser.position - 1);
    for (const piece of written.matchAll(/&([^;]+);|(\r\n?)|[^&\r]+/g)) {
      const text = piece[1] ? entities.expand(piece[1]) : piece[2] ? "\n" : piece[0];
      add(TEXT, markupEnd + piece.index, text);
    }
    entities.room = room;
  };
  let depth = 0;
  parser.ENTITIES = new Proxy({}, { get: (_, name) => entities.expand(String(name)) });
  parser.on("text", () => depth > 0 && addText());
  parser.on(
    "cdata",
    (text) => (add(TEXT, source.indexOf("<![CDATA[", markupEnd) + 9, text), passMarkup()),
  );
  parser.on("comment", passMarkup);
  parser.on("processinginstruction", passMarkup);
  parser.on("opentag", (tag) => {
    const start = source.lastIndexOf("<", parser.position - 1);
    add(START, start, tag.name, ...Object.entries(tag.attributes).flat());
    depth++;
    passMarkup();
  });
  parser.on("closetag", (tag) => {
    // saxes closes the open element before it reports that the names differ.
    const start = source.lastIndexOf("<", parser.position - 1);
    if (!tag.isSelfClosing && source.slice(start + 2, parser.position - 1).trim() !== tag.name) {
      add(UNCLOSED, start + 2);
      throw new XmlFault(UNCLOSED);
    }
    add(END, parser.position);
    depth--;
    passMarkup();
  });
  parser.on("doctype", (doctype) => {
    for (const [, name, , value] of doctype.matchAll(/<!ENTITY\s+(\S+)\s+(?:(["'])(.*?)\2)?/gs)) {
      add(DECLARATION, parser.position);
      if (!entities.declared.has(name)) entities.declared.set(name, value ?? null);
    }
  });
  parser.on("error", ({ message }) => {
    throw new XmlFault(
      message.includes("unclosed tag") ? UNCLOSED : INVALID,
      message.replace(/\.$/, ""),
    );
  });
  return parser;
}

/** The last event is a fault if the text is not well formed.
 * @param {string} source @param {number} maxExpansion @returns {Generator<XmlEvent, void>} */
export function* xmlEvents(source, maxExpansion) {
  /** @type {XmlEvent[]} */
  const events = [];
  const offsetOf = byteOffsets(source);
  /** @param {number} kind @param {number} index @param {string[]} texts */
  const add = (kind, index, ...texts) => events.push({ kind, offset: offsetOf(index), texts });
  const parser = createParser(source, maxExpansion, add);
  try {
    for (let at = 0; at < source.length; at += CHUNK) {
      parser.write(source.slice(at, at + CHUNK));
      yield* events.splice(0);
    }
    parser.close();
  } catch (error) {
    if (!(error instanceof XmlFault)) throw error;
    add(error.kind, Math.min(parser.position, source.length), error.message);
  }
  yield* events;
}
