// All that the user has said about a file: listed, undone, saved as a map, or taken from one.

import { button, capitalised, confirmed, section } from "./activity.js";
import { save } from "./api.js";
import { columnSpelt, labelIn } from "./columns.js";
import { filePicker, stemOf } from "./files.js";
import { Inventory } from "./inventory.js";
import { inOurWords } from "./option-words.js";
import { TYPED_NAME } from "./roads.js";

const IN_THE_MAP = ["set", "units"];
const CHOSEN = new Map([["true", "on"], ["us", "US units"], ["usmp", "USMP total"], ["uniform", "every fall equally deadly"]]);
const ESTIMATES = new Map([
  ["estimate_length", "Blank lengths are taken from the start and the end"],
  ["estimate_ditch", "Blank ditch classes are estimated from the ditch's size"],
]);

/** @type {(opening: Promise<Inventory>) => Promise<unknown>} */
export async function openInventory(opening) {
  return window.dispatchEvent(new CustomEvent("open-inventory", { detail: await opening }));
}

/**
 * Says that an earlier file's corrections are in use, or offers them.
 * @type {(inventory: Inventory) => Child}
 */
export function earlierCorrections({ file, broughtFrom, couldBringFrom, isCorrected, query }) {
  /** @type {(words: string, action: Child) => HTMLElement} */
  const notice = (words, action) => element("div", { class: "callout note row" }, element("p", {}, words), action);
  const startAfresh = async () => {
    const lost = `That forgets the corrections, what-ifs and plan for ${file.name}.`;
    if (await confirmed("Start afresh?", lost, "Forget them")) openInventory(Inventory.openedAfresh(file));
  };
  if (broughtFrom && isCorrected) {
    const assumed = query.set.length > 0 ? `, with ${counted(query.set.length, "assumed value")}` : "";
    return notice(`Your earlier corrections to ${broughtFrom} are in use${assumed}.`, button("Start afresh", startAfresh));
  }
  return (
    couldBringFrom && !isCorrected &&
    notice(
      `Is this a new copy of ${couldBringFrom}?`,
      button("Use its corrections", () => openInventory(Inventory.opened(file, couldBringFrom))),
    )
  );
}

/** @type {(inventory: Inventory, columns: Api.ColumnDeclaration[]) => HTMLElement} */
export function corrections(inventory, columns) {
  const { map, query } = inventory;
  /** @type {(name: string) => string} */
  const label = (name) => {
    const column = columnSpelt(name, columns);
    return column ? labelIn(column, name) : name;
  };
  /** @type {(words: string, undo: (inventory: Inventory) => unknown) => HTMLElement} */
  const line = (words, undo) => {
    const undoing = Object.assign(button("Undo", () => inventory.change(undo)), { title: words });
    return element("li", {}, element("span", {}, words), undoing);
  };
  const lines = [
    .../** @type {string[]} */ (query.set).map((pair) => {
      const [name, ...value] = pair.split("=");
      return line(`${label(name)}: blanks are assumed to be ${value.join("=")}`, (now) => assume(now, name, null));
    }),
    ...Object.entries(query).filter(([option, value]) => option !== "set" && value).map(([option, value]) => {
      const control = inOurWords(`--${option.replaceAll("_", "-")}`).replace(/[“”]/g, "");
      return line(ESTIMATES.get(option) ?? `${capitalised(control)}: ${CHOSEN.get(value) ?? value}`, (now) => delete now.query[option]);
    }),
    ...Object.entries(map.columns).map(([header, name]) =>
      line(`“${header}” is ${name ? `read as ${label(name)}` : "not used"}`, (now) => delete now.map.columns[header]),
    ),
    ...Object.entries(map.values).flatMap(([name, words]) =>
      Object.entries(words).map(([theirs, ours]) =>
        line(`${label(name)}: “${theirs}” means ${ours}`, (now) => {
          now.map.values[name] = Object.fromEntries(Object.entries(now.map.values[name]).filter(([word]) => word !== theirs));
          if (!Object.keys(now.map.values[name]).length) delete now.map.values[name];
        }),
      ),
    ),
  ];
  const saving = button("Save them as a map file", () => saveMap(inventory));
  saving.disabled = !inventory.check;
  inventory.addEventListener("stale", () => (saving.disabled = true), { once: true });
  const assumed = query.set.length > 0 && counted(query.set.length, "assumed value");
  const others = lines.length - query.set.length;
  const body = () => [
    lines.length > 0 && element("ul", { class: "undoable" }, lines),
    element(
      "div",
      { class: "row" },
      saving,
      filePicker("map-input", "Use a saved map file…", (file) => inventory.tryChange((now) => (now.mapFile = file))),
    ),
    element("p", { class: "caption" }, "A map file holds the corrections, units and assumed values, for a colleague or for the command line."),
  ];
  const summary = ["Your corrections", element("small", {}, [others > 0 && counted(others, "correction"), assumed].filter(Boolean).join(", ") || "none yet")];
  return section("corrections", summary, body, !inventory.check && lines.length > 0);
}

/**
 * The command line's --set. A null takes the assumption back.
 * @type {(inventory: Inventory, name: string, value: string | null, spellings?: string[]) => void}
 */
export function assume({ query }, name, value, spellings = []) {
  const others = /** @type {string[]} */ (query.set).filter((pair) => ![name, ...spellings].includes(pair.split("=")[0]));
  query.set = value === null ? others : [...others, `${name}=${value}`];
}

/**
 * What a map cannot hold is named at its top, so that the command gives the page's result.
 * @type {(inventory: Inventory) => void}
 */
export function saveMap({ check, queryInUse: query, filesInUse: files }) {
  if (!check) return;
  /** @type {(text: string) => string} */
  const quoted = (text) => (/^[\w.,=-]+$/.test(text) ? text : JSON.stringify(text).replace(/[\u007f-\u009f\u2028\u2029]/g, " "));
  const name = `${stemOf(check.input_name)}-map.yaml`;
  const given = [...Object.entries(query), ...Object.entries(files).map(([part, file]) => [part, file.name])];
  const flags = given
    .filter(([option, value]) => value && !IN_THE_MAP.includes(option))
    .map(([option, value]) => ` --${option.replaceAll("_", "-")}${value === "true" ? "" : ` ${quoted(value)}`}`);
  const command = `# To repeat the run: hazardrules assess ${quoted(check.input_name)} --map ${quoted(name)}${flags.join("")}\n`;
  save({ blob: new Blob([command, check.map_file], { type: "application/yaml" }), name });
  if (files.roads?.name === TYPED_NAME) save({ blob: files.roads, name: TYPED_NAME }); // it is nowhere else
}
