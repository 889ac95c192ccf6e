// What was typed keeps its unit when the form's units change: 12 m must not become 12 ft.

import { Drafts, recall } from "./kept.js";

export const LAST_UNITS = "units of the last file";
export const SYSTEMS = [["metric", "Metric"], ["us", "US units"]];
const BARE_NUMBER = /[\d.]\s*$/;

/**
 * The same values, for a form or a file in the units `to`.
 * @type {(typed: Map<string, string>, columns: Api.ColumnDeclaration[], from: Api.UnitSystem, to: Api.UnitSystem) => Map<string, string>}
 */
export function retyped(typed, columns, from, to) {
  const result = new Map(typed);
  for (const column of columns.filter((each) => each[from].unit !== each[to].unit)) {
    const text = typed.get(column.name) ?? "";
    if (BARE_NUMBER.test(text)) result.set(column.name, `${text.trim()} ${column[from].symbol}`);
  }
  return result;
}

/**
 * A form that has never been opened starts in the units of the user's inventory.
 * @param {string} key
 */
export async function draftsWithUnits(key) {
  const [drafts, units] = await Promise.all([Drafts.recalled(key), recall(LAST_UNITS)]);
  if (drafts.entries.size === 0 && units) drafts.set("units", units);
  return drafts;
}

/** @type {(text: unknown) => Api.UnitSystem} */
export function asSystem(text) {
  return text === "us" ? "us" : "metric";
}
