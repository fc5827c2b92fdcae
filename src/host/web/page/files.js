// The files that the program sees. Those under /stored/ are kept in the browser's storage, and are
// read afresh each time, so that two tabs see each other's changes. All others last for one visit.
import { fromBinary, toBinary } from "./bytes.js";

/** @typedef {import("./bytes.js").Bytes} Bytes */
/** @typedef {{ bytes: Bytes, written: number }} StoredFile */

const KEY = "arcstep:";
const LOCK = "arcstep-lock:";

export class Files {
  /** @type {Map<string, StoredFile>} It also holds stored files that the storage refused. */
  inMemory = new Map();
  /** @type {Set<string>} */
  locks = new Set();
  tab = `arcstep-tab-${Math.random()}`;
  lastWritten = 0;

  /** @param {Storage | null} storage @param {(name: string) => void} onRefusal */
  constructor(storage, onRefusal) {
    this.storage = storage;
    this.onRefusal = onRefusal;
  }

  /** @param {string} path @returns {StoredFile | undefined} */
  read(path) {
    const stored = path.startsWith("/stored/") ? this.storage?.getItem(KEY + path) : null;
    const kept = this.inMemory.get(path);
    if (kept || !stored) return kept;
    const gap = stored.indexOf(" ");
    return { bytes: fromBinary(stored.slice(gap + 1)), written: Number(stored.slice(0, gap)) };
  }

  /** @param {string} path @param {Bytes} bytes */
  write(path, bytes) {
    const written = (this.lastWritten = Math.max(Date.now(), this.lastWritten + 1));
    if (path.startsWith("/stored/") && this.store(KEY + path, `${written} ${toBinary(bytes)}`)) {
      this.inMemory.delete(path);
    } else {
      this.inMemory.set(path, { bytes, written });
    }
  }

  /** @param {string} key @param {string} value */
  store(key, value) {
    try {
      if (!this.storage) throw new DOMException("", "SecurityError");
      this.storage.setItem(key, value);
      return true;
    } catch (error) {
      this.onRefusal(/** @type {DOMException} */ (error).name);
      return false;
    }
  }

  /** @param {string} path */
  remove(path) {
    this.inMemory.delete(path);
    this.storage?.removeItem(KEY + path);
  }

  /** @param {string} prefix */
  storedKeys(prefix) {
    return Object.keys(this.storage ?? {}).filter((key) => key.startsWith(prefix));
  }

  /** The names of the files that are directly in a folder. @param {string} folder */
  list(folder) {
    const stored = this.storedKeys(KEY).map((key) => key.slice(KEY.length));
    return [...new Set([...this.inMemory.keys(), ...stored])]
      .filter((path) => path.startsWith(`${folder}/`))
      .map((path) => path.slice(folder.length + 1))
      .filter((name) => !name.includes("/"));
  }

  /** Returns false if this tab or another has the lock. @param {string} path */
  lock(path) {
    if (this.locks.has(path) || this.storage?.getItem(LOCK + path)) return false;
    this.locks.add(path);
    this.store(LOCK + path, this.tab);
    return true;
  }

  /** @param {string} path */
  unlock(path) {
    this.locks.delete(path);
    this.storage?.removeItem(LOCK + path);
  }

  /** A page that is left may come back, so the tab remembers its locks. @param {boolean} shown */
  shareLocks(shown) {
    for (const path of this.locks) {
      if (shown) this.store(LOCK + path, this.tab);
      else this.storage?.removeItem(LOCK + path);
    }
  }

  /** Drops the locks of tabs that crashed. Each tab holds a Web Lock for as long as it lives. Where
   * there are no Web Locks, all other tabs count as gone, so that their work is still offered. */
  async dropStaleLocks() {
    const state = await navigator.locks?.query().catch(() => undefined);
    const living = (state?.held ?? []).map((lock) => lock.name);
    for (const key of this.storedKeys(LOCK)) {
      if (!living.includes(this.storage?.getItem(key) ?? "")) this.storage?.removeItem(key);
    }
    navigator.locks?.request(this.tab, () => new Promise(() => {})).catch(() => undefined);
  }
}
