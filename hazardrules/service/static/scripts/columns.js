// How each header was understood, with the means to correct it.

import { choice, field, groupedBy, options, section, stackingTable } from "./activity.js";
import { withChosen } from "./controls.js";
/** @import { Inventory } from "./inventory.js" */

const PASSES = "";
const MOST_NAMED = 6;
const SYSTEMS = [["", "Not chosen"], ["metric", "Metric"], ["us", "US units"]];
const ENCODINGS = [
  ["", "Not chosen"],
  ["cp1252", "Western European"],
  ["cp1250", "Central European"],
  ["cp1251", "Cyrillic"],
  ["cp1253", "Greek"],
  ["cp1254", "Turkish"],
  ["gbk", "Simplified Chinese"],
  ["cp950", "Traditional Chinese"],
  ["cp932", "Japanese"],
  ["cp949", "Korean"],
];

/** @type {(inventory: Inventory, declared: Api.Declared) => Child} */
export function headerTables(inventory, declared) {
  const [slopes, ...others] = inventory.layout.tables ?? [];
  // The roads table has the slopes' columns.
  /** @type {(each: Api.TableReading) => HTMLElement} */
  const table = (each) => headerTable(each, inventory, declared[each.table] ?? declared.slopes);
  const unused = unusedHeaders(inventory).map(([text]) => text);
  const named = unused.length > 0 && unused.length <= MOST_NAMED ? `; not used: ${unused.join(", ")}` : "";
  const used = slopes && `${slopes.headers.filter(({ column }) => column).length} of ${slopes.headers.length} are used${named}`;
  const body = () => [
    inventory.check?.notes.map((note) => element("p", { class: "caption" }, note)),
    element("div", { class: "controls" }, controls(inventory)),
    slopes && [table(slopes), element("p", { class: "caption" }, "Columns that are not used pass through to the results.")],
  ];
  return [
    section("columns", ["How the columns were read", element("small", {}, inventory.check && used)], body, true),
    others.map((each) => section(`sheet ${each.table}`, [`Columns of the ${each.table}`, element("small", {}, counted(each.rows, "row"))], () => table(each))),
  ];
}

/** @type {(inventory: Inventory) => Child} */
function controls(inventory) {
  const { sheets = [], tables } = inventory.layout;
  /** @type {(name: string) => Attributes} */
  const setting = (name) => ({
    id: `choose-${name}`,
    onchange: withChosen((value) => inventory.change(({ query }) => (query[name] = value))),
  });
  const sheet = tables?.[0]?.sheet ?? inventory.query.sheet;
  return [
    field("Units of columns that name none", choice(setting("units"), SYSTEMS, inventory.query.units)),
    /\.(csv|tsv|txt|dbf|zip)$/i.test(inventory.file.name) &&
      field("Encoding, if letters look wrong", choice(setting("encoding"), ENCODINGS, inventory.query.encoding)),
    sheets.length > 1 && field("Sheet that holds the slopes", choice(setting("sheet"), sheets.map((name) => [name, name]), sheet)),
  ];
}

/**
 * The slopes' headers that only pass through, each with a few of its values, for a list.
 * @type {(inventory: Inventory) => string[][]}
 */
export function unusedHeaders({ layout }) {
  const unused = (layout.tables?.[0]?.headers ?? []).filter(({ column, text }) => text && !column);
  return unused.map(({ text, samples }) => [text, samples.length ? `${text} (${samples.slice(0, 2).join(", ").slice(0, 24)})` : text]);
}

/** @type {(name: string, columns: Api.ColumnDeclaration[]) => Api.ColumnDeclaration | undefined} */
export function columnSpelt(name, columns) {
  return columns.find((each) => each.stem === name || each.units.some((unit) => unit.name === name));
}

/**
 * How a map names the column, leaving the unit to the header. Sight distance shares its stem with its percentage.
 * @type {(column: Api.ColumnDeclaration, columns: Api.ColumnDeclaration[]) => string}
 */
export function nameInMap(column, columns) {
  return columnSpelt(column.stem, columns) === column ? column.stem : column.name;
}

/**
 * A message for the command line names columns as an option takes them; the page shows their labels.
 * @type {(text: string, columns: Api.ColumnDeclaration[]) => string}
 */
export function withLabels(text, columns) {
  return text.replace(/\b[a-z]+(_[a-z0-9]+)+\b/g, (name) => (columns.find((each) => each.name === name) ?? columnSpelt(name, columns))?.label.toLowerCase() ?? name);
}

/**
 * With the unit that this spelling of its name ends in.
 * @type {(column: Api.ColumnDeclaration, name: string) => string}
 */
export function labelIn(column, name) {
  const symbol = column.units.find((unit) => unit.name === name)?.symbol;
  return symbol ? `${column.label} (${symbol})` : column.label;
}

/** @type {(column: Api.ColumnDeclaration, system: Api.UnitSystem) => string} */
export function labelWithUnit(column, system) {
  const { symbol } = column[system];
  return symbol ? `${column.label} (${symbol})` : column.label;
}

/** @type {(reading: Api.TableReading, inventory: Inventory, columns: Api.ColumnDeclaration[]) => HTMLElement} */
function headerTable({ table, headers }, inventory, columns) {
  const groups = [...groupedBy(columns, (column) => column.group)];
  const names = new Map(columns.map((column) => [column, nameInMap(column, columns)]));
  const rows = headers.map((header) => {
    const target = inventory.map.columns[header.text];
    // Until the file can be read, the service does not say what a header means.
    const column = inventory.check ? columns.find(({ name }) => name === header.column) : columnSpelt(target, columns);
    /** @type {(part: string, label: string) => Attributes} */
    const control = (part, label) => ({
      id: `${part}-${table}-${header.letter}`,
      "aria-label": `${label} of ${header.text}`,
      disabled: !header.text,
      onchange: withChosen((value) => inventory.change(({ map }) => (map.columns[header.text] = value))),
    });
    const meaning = element(
      "select",
      control("meaning", "Meaning"),
      options([[PASSES, header.column && !column ? header.read_as : "Not used"]]),
      groups.map(([label, members]) =>
        element("optgroup", { label }, options(members.map((each) => [names.get(each) ?? "", each.label]), column && names.get(column))),
      ),
    );
    return [
      [element("code", {}, header.letter), " ", element("b", {}, header.text)],
      element("span", { class: "samples" }, header.samples.join(" · ")),
      meaning,
      column && column.units.length > 1 && unitChoice(control("unit", "Unit"), header, column, target),
      status(header, column, inventory, target),
    ];
  });
  return stackingTable("headers", ["Your header", "Its values", "Read as", "Unit", "State"], rows);
}

/** @type {(attributes: Attributes, header: Api.HeaderReading, column: Api.ColumnDeclaration, target?: string) => HTMLElement} */
function unitChoice(attributes, header, column, target) {
  const written = column.units.find(({ unit }) => unit === header.unit);
  const chosen = written ?? column.units.find(({ name }) => name === target);
  const open = header.column && !header.needs_unit ? "As in each cell" : "Choose…";
  const pairs = column.units.map(({ name, unit, symbol }) => [name, unit === "deg" ? "degrees" : symbol]);
  return choice({ ...attributes, class: header.needs_unit && "wanted" }, [[column.stem, open], ...pairs], chosen?.name);
}

/** @type {(header: Api.HeaderReading, column: Api.ColumnDeclaration | undefined, inventory: Inventory, target?: string) => Child} */
function status(header, column, { check }, target) {
  if (header.needs_unit) return badge("Needs a unit", "warning");
  if (!check) return null;
  if (!header.column) return target && badge("Another column gives it", "warning");
  const asked = column?.units.find(({ name }) => name === target);
  if (asked && header.unit && asked.unit !== header.unit) return badge("The header's unit is used", "warning");
  return badge(target === undefined ? "Recognised" : "Your choice", "safe");
}
