// The open file and what the user has said about it. The service keeps nothing, so each request
// carries all of this, and the browser keeps it under the file's name.

import { complain, foreseen, withProgress } from "./activity.js";
import { Refusal, callForJson, isInputRefused, oneAtATime } from "./api.js";
import { Drafts, keep, recall } from "./kept.js";
import { LAST_UNITS } from "./typed-units.js";
/** @import { Query } from "./api.js" */

/**
 * @typedef {Record<string, any>} Settings The query. Each is text, but `set` lists COLUMN=VALUE.
 * @typedef {Pick<Api.MapInUse, "columns" | "values">} Corrections
 * @typedef {{query: Settings, map: Corrections, files: Record<string, File>}} Choices
 */

const OPEN = "open file";
export const ONLY_WHEN_SIMULATED = ["profiles", "dem"];
const OF_THE_TERRAIN = ["elevation_unit", "nodata"]; // options that are refused without it

/** Events: "stale" when a choice changes, and "checked" once the service has read it so. */
export class Inventory extends EventTarget {
  /** @type {Settings} */
  query = { set: [] };
  /** @type {Corrections} */
  map = copyOfMap({ columns: {}, values: {} });
  /** @type {Record<string, File>} */
  files = {}; // the tables that are files of their own, by the request's name for them
  /** @type {File | null} */
  mapFile = null; // the user's own, until the service has said what it holds
  /** @type {Api.Check | null} */
  check = null;
  /** @type {Refusal | DOMException | null} */
  error = null;
  /** @type {number | null} */
  openedSlope = null;
  /**
   * By slope id and then by column, what the user has typed. "what-if" is sent when it changes.
   * @type {Map<string, Map<string, string>>}
   */
  whatIfs = new Map();
  /** @type {string[]} */
  funded = []; // the ids that the report's map marks; see markFunded in report.js
  /** @type {string | null} */
  broughtFrom = null; // the earlier file whose choices this one was opened with
  /** @type {{name: string, headers: string[]} | undefined} */
  #lastCorrected;
  #current = new AbortController();
  /** @type {Choices | null} */
  #undo = null;

  /** @param {File} file */
  constructor(file) {
    super();
    this.file = file;
    /** The forms, what-ifs, photographs and plan that go with this file. */
    this.drafts = new Drafts(`drafts of ${file.name}`);
    this.addEventListener("funded", () => this.drafts.set("funded", this.funded));
    this.addEventListener("what-if", () => this.drafts.set(this.#whatIfsName, this.whatIfs));
  }

  /** They are kept by their units, so that 100 ft never comes back as 100 m. */
  get #whatIfsName() {
    return `what-ifs in ${this.check?.unit_system} units`;
  }

  /** The one that was open when the page was left, if any. */
  static async reopened() {
    const file = await recall(OPEN);
    if (!file) return null;
    const inventory = await new Inventory(file).#recall(file.name);
    inventory.funded = inventory.drafts.get("funded") ?? [];
    return inventory;
  }

  /**
   * Another file's assumptions would be wrong for this one, so they come only if `from` names it.
   * @param {File} file @param {string} from
   */
  static async opened(file, from = file.name) {
    const inventory = await new Inventory(file).#recall(from);
    inventory.#lastCorrected = await recall("last corrected");
    if (inventory.isCorrected) inventory.broughtFrom = from;
    if (from !== file.name) await inventory.drafts.replace(inventory.drafts.entries);
    await keep(OPEN, file);
    return inventory;
  }

  /** @param {File} file */
  static async openedAfresh(file) {
    const inventory = new Inventory(file);
    await inventory.drafts.replace(new Map());
    return inventory;
  }

  static leaveNoneOpen() {
    return keep(OPEN, null);
  }

  /** @param {string} name */
  async #recall(name) {
    const choices = await recall(`choices for ${name}`);
    if (choices) this.#choices = choices;
    this.drafts.entries = (await Drafts.recalled(`drafts of ${name}`)).entries;
    return this;
  }

  /** @returns {Choices} */
  get #choices() {
    return { query: structuredClone(this.query), map: copyOfMap(this.map), files: { ...this.files } };
  }

  set #choices({ query, map, files }) {
    Object.assign(this, { query, map: copyOfMap(map), files });
  }

  get isCorrected() {
    const chosen = Object.values(this.query).some((value) => value.length > 0);
    return chosen || this.#hasMap || Object.keys(this.files).length > 0;
  }

  /** The file that was last corrected, if this one has most of its headers under another name. */
  get couldBringFrom() {
    const { name, headers = [] } = this.#lastCorrected ?? {};
    const ours = new Set(this.#headers);
    return name !== this.file.name && 2 * headers.filter((header) => ours.has(header)).length > headers.length ? name : undefined;
  }

  get #headers() {
    return (this.layout.tables?.[0]?.headers ?? []).map(({ text }) => text);
  }

  get filesInUse() {
    const parts = Object.entries(this.files).filter(([part]) => this.query.simulate || !ONLY_WHEN_SIMULATED.includes(part));
    return Object.fromEntries(parts);
  }

  get queryInUse() {
    const options = Object.entries(this.query).filter(([name]) => this.filesInUse.dem || !OF_THE_TERRAIN.includes(name));
    return Object.fromEntries(options);
  }

  get #hasMap() {
    return Object.values(this.map).some((part) => Object.keys(part).length > 0);
  }

  /** Aborts once what was asked under it no longer matches the user's choices. */
  get signal() {
    return this.#current.signal;
  }

  /**
   * The sheets and headers, which a refusal has too.
   * @returns {Partial<Api.Sheets>}
   */
  get layout() {
    return this.check ?? (this.error instanceof Refusal ? this.error.document : {});
  }

  /** @param {Query} query */
  request(query = {}) {
    const body = new FormData();
    body.append("inventory", this.file);
    for (const [part, file] of Object.entries(this.filesInUse)) body.append(part, file);
    if (this.mapFile) body.append("map", this.mapFile);
    else if (this.#hasMap) body.append("map", new Blob([JSON.stringify(this.map, null, 1)]), "corrections.yaml");
    return { body, query: { ...this.queryInUse, ...query } };
  }

  /** @param {(inventory: Inventory) => void} [edit] With none, the file is only read again. */
  change(edit) {
    edit?.(this);
    if (edit) this.funded = [];
    this.drafts.set("funded", this.funded);
    this.#undo = null;
    this.#keep();
    this.#current.abort();
    this.#current = new AbortController();
    this.openedSlope = null;
    this.dispatchEvent(new Event("stale"));
    return this.#recheck();
  }

  /**
   * A change that is taken back, with the reason, if the service refuses the inventory for it.
   * @param {(inventory: Inventory) => void} edit
   */
  tryChange(edit) {
    const before = this.#choices;
    fill(byId("failure"));
    const done = this.change(edit);
    if (this.check) this.#undo = before;
    return done;
  }

  close() {
    this.#current.abort();
  }

  #keep() {
    keep(`choices for ${this.file.name}`, this.#choices);
  }

  #recheck = oneAtATime(async (isStale) => {
    let check = null;
    let error = null;
    try {
      const label = `Reading ${this.file.name}`;
      check = await withProgress(label, (progress) => callForJson("check", { ...this.request({ report: "true" }), ...progress }));
    } catch (caught) {
      error = foreseen(caught);
    }
    if (isStale() || this.signal.aborted) return;
    if (this.mapFile && check) this.#adopt(check.map);
    this.mapFile = null;
    const before = this.#undo;
    if (before && isInputRefused(error)) {
      complain(error, "That change was not made.");
      this.change(() => (this.#choices = before));
      return;
    }
    Object.assign(this, { check, error });
    if (check) keep(LAST_UNITS, check.unit_system);
    if (this.isCorrected) keep("last corrected", { name: this.file.name, headers: this.#headers });
    this.whatIfs = this.drafts.get(this.#whatIfsName) ?? new Map();
    this.dispatchEvent(new Event("checked"));
  });

  /** @param {Api.MapInUse} map */
  #adopt(map) {
    this.map = copyOfMap(map);
    this.query.set = Object.entries(map.set).map((pair) => pair.join("="));
    this.query.units = map.units ?? "";
    this.#keep();
  }
}

/**
 * With no prototype, a header such as __proto__ is a key like any other.
 * @type {(map: Corrections) => Corrections}
 */
function copyOfMap({ columns, values }) {
  return { columns: Object.assign(Object.create(null), columns), values: Object.assign(Object.create(null), values) };
}
