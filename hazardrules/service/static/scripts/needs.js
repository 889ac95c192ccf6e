// The inputs that the results wait for, each with the ways to supply it.

import { button, choice, download, field, section, sentence } from "./activity.js";
import { labelWithUnit, nameInMap, unusedHeaders } from "./columns.js";
import { withChosen } from "./controls.js";
import { assume } from "./corrections.js";
import { BY_ROUTE, roadsEditor } from "./roads.js";
import { controlFor } from "./slope-form.js";
/** @import { Inventory } from "./inventory.js" */

/** @typedef {[words: string, use: () => Child]} Way One that needs more from the user gives its form. */

const WIDELY = 1 / 3; // an input that this share of the slopes lack is put first
const MOST_CELLS = 5;
const PERIOD = ["record_start", "record_end"];
const OF_A_PERIOD =
  "Give the dates only if every fall on every slope was logged. A slope with no fall on the events sheet is then taken to have had none, which lowers its risk.";
const OF_A_VALUE = "Choose the worst that is likely: a mild value can hide a bad slope.";
const ROADS = "roads"; // one editor serves all the columns that come by route
/** @type {WeakMap<Inventory, string>} */
const editing = new WeakMap();

/** @type {(inventory: Inventory, columns: Api.ColumnDeclaration[]) => Child} */
export function needs(inventory, columns) {
  if (!inventory.check) return null;
  const { inputs, next_step: nextStep, routes } = inventory.check.needs;
  const { slope_ids: ids, unit_system: units } = inventory.check;
  // A column that only waits for its unit is asked about above, and no value should be assumed for it.
  const unitless = inventory.check.tables[0].headers.filter((header) => header.needs_unit).map(({ column }) => column);
  const lacking = columns.filter(({ name }) => !unitless.includes(name));
  const wanted = inputs.flatMap((need) => lacking.filter(({ name }) => name === need.column).map((column) => ({ need, column })));
  const main = wanted.filter(({ need }) => need.slopes >= WIDELY * ids.length);
  const lesser = wanted.filter((each) => !main.includes(each)).sort((a, b) => b.need.slopes - a.need.slopes);
  /** @type {(members: typeof wanted) => HTMLElement} */
  const list = (members) => element("ul", { class: "needs" }, members.map(({ column, need }) => line(inventory, column, need, columns)));
  const byRoute = Object.keys(routes).length > 0 ? main.filter(({ column }) => BY_ROUTE.includes(column.name)) : [];
  const bySlope = main.filter((each) => !byRoute.includes(each));
  const purpose = bySlope.every(({ column }) => column.purposes.includes("rhrs")) ? "rhrs" : "all";
  const fieldSheet = button("Get a field sheet for them", () => download("Writing the field sheet", "template", { query: { units, for: purpose } }));
  const roads = element("div");
  /** @type {(isOpen: boolean) => void} */
  const showRoads = (isOpen) => {
    entering.setAttribute("aria-expanded", String(isOpen));
    fill(roads, isOpen && roadsEditor(inventory, columns, () => editing.delete(inventory)));
  };
  const entering = button("Enter them by route", () => {
    editing.set(inventory, roads.hasChildNodes() ? "" : ROADS);
    showRoads(!roads.hasChildNodes());
  });
  showRoads(editing.get(inventory) === ROADS);
  const few = lesser.length > 0 && `${counted(lesser.length, "input")}, at up to ${counted(lesser[0].need.slopes, "slope")}`;
  return [
    main.length > 0 &&
      element(
        "section",
        { class: "card", id: "needs" },
        element("h3", {}, `The file lacks ${counted(main.length, "input")}`),
        element("p", {}, "A blank is never taken as zero, so these slopes get a range of scores. ", nextStep),
        byRoute.length > 0 && [element("div", { class: "subheading" }, element("h4", {}, "Known for a whole road"), entering), roads, list(byRoute)],
        bySlope.length > 0 && [element("div", { class: "subheading" }, element("h4", {}, "Known slope by slope"), fieldSheet), list(bySlope)],
      ),
    main.length + unitless.length === 0 && element("p", { class: "callout note" }, "The file has the inputs that most of its slopes need."),
    section("blanks", [main.length ? "Other blanks" : "Blanks to fill", element("small", {}, few)], () => [
      main.length === 0 && nextStep && element("p", {}, nextStep),
      lesser.length > 0 && list(lesser),
      anyColumn(inventory, columns),
    ]),
  ];
}

/** @type {(inventory: Inventory, column: Api.ColumnDeclaration, need: Api.Needs["inputs"][0], columns: Api.ColumnDeclaration[]) => HTMLElement} */
function line(inventory, column, { slopes, absent }, columns) {
  const editor = element("div", { class: "editor" });
  const errors = inventory.check?.problems.filter((each) => each.severity === "error" && each.column === column.name && each.value) ?? [];
  const ways = waysFor(inventory, column, columns);
  if (errors.length > 0) ways.push(["See the cells", () => unreadCells(errors)]);
  // An assumed value fills only blanks, so it would do nothing where every cell has an error.
  if (column.type !== "text" && errors.length < slopes) ways.push(["Assume a value", () => assumption(inventory, column, columns, "need")]);
  const buttons = ways.map(([words, use]) => {
    const key = `${column.name} ${words}`;
    const onclick = () => {
      const wasOpen = editing.get(inventory) === key && editor.hasChildNodes();
      editing.set(inventory, wasOpen ? "" : key);
      for (const other of document.querySelectorAll(".needs .editor")) fill(other);
      fill(editor, !wasOpen && use());
      (editor.querySelector("input") ?? editor.querySelector("select"))?.focus();
    };
    if (editing.get(inventory) === key) fill(editor, use());
    return element("button", { type: "button", class: "link", "aria-label": `${words}: ${column.label}`, onclick }, words);
  });
  const state = errors.length > 0 ? "blank or not understood" : absent ? "not found in the file; needed" : "blank";
  const name = element("span", {}, element("b", {}, column.label), " ", element("small", {}, `${state} at ${counted(slopes, "slope")}`));
  return element("li", {}, name, element("span", { class: "row" }, buttons), editor);
}

/** @type {(inventory: Inventory, column: Api.ColumnDeclaration, columns: Api.ColumnDeclaration[]) => Way[]} */
function waysFor(inventory, column, columns) {
  const { check, query } = inventory;
  /** @type {Way[]} */
  const ways = [];
  const ditches = check?.needs.unrated_ditches ?? 0;
  if (column.name === "ditch_effectiveness" && ditches > 0 && !query.estimate_ditch) {
    const estimate = () => inventory.tryChange((now) => (now.query.estimate_ditch = "true"));
    const about = `Ritchie's chart gives a class from the ditch's size, which ${counted(ditches, "slope")} have. The results mark it as assumed.`;
    ways.push(["Estimate it", () => [element("p", { class: "caption" }, about), button("Estimate from the ditch's size", estimate, true)]]);
  }
  const hasEnds = check?.tables[0].headers.some((header) => header.column === "end_km");
  if (column.name === "slope_length_m" && hasEnds && !query.estimate_length) {
    const estimate = () => inventory.tryChange((now) => (now.query.estimate_length = "true"));
    const about = "The face is taken to run the whole way from the slope's start to its end. The results mark it as assumed.";
    ways.push(["Estimate it", () => [element("p", { class: "caption" }, about), button("Take it from the start and the end", estimate, true)]]);
  }
  const isRead = check?.tables[0].headers.some((header) => header.column === column.name);
  if (!isRead && unusedHeaders(inventory).length > 0) {
    const onchange = withChosen((header) => inventory.change(({ map }) => (map.columns[header] = nameInMap(column, columns))));
    ways.push(["Pick its column", () => field(`${column.label} is in`, choice({ onchange }, [["", "Choose…"], ...unusedHeaders(inventory)]))]);
  }
  return ways;
}

/** @type {(errors: Api.Problem[]) => Child} */
function unreadCells(errors) {
  const more = errors.length > MOST_CELLS ? ` The other ${withCommas(errors.length - MOST_CELLS)} are under “Problems in the cells”.` : "";
  return [
    errors.slice(0, MOST_CELLS).map(({ sheet, cell, message }) => element("p", {}, element("b", {}, [sheet, cell].filter(Boolean).join("!")), " ", sentence(message))),
    element("p", { class: "caption" }, `No assumed value replaces a cell that could not be read. Mend it in your own file.${more}`),
    button("Load the mended file…", () => byId("load-mended").click()),
  ];
}

/** @type {(inventory: Inventory, wanted: Api.ColumnDeclaration, columns: Api.ColumnDeclaration[], place: string) => HTMLElement} */
function assumption(inventory, wanted, columns, place) {
  const system = inventory.check?.unit_system ?? "metric";
  // One date alone is an error at every slope, so a period is asked for whole.
  const isPeriod = PERIOD.includes(wanted.name);
  const asked = (isPeriod ? columns.filter(({ name }) => PERIOD.includes(name)) : [wanted]).map((column) => {
    const { name } = column[system];
    const control = controlFor(column, { id: `${place}-${name}`, required: true });
    return { column, name, control: inventory.drafts.bind(control, `assume ${name}`) };
  });
  /** @type {(event: Event) => void} */
  const onsubmit = (event) => {
    event.preventDefault();
    inventory.tryChange((now) => {
      for (const { column, name, control } of asked) assume(now, name, control.value.trim(), [column.stem, ...column.units.map((unit) => unit.name)]);
    });
  };
  return element(
    "form",
    { class: "controls", onsubmit },
    asked.map(({ column, control }) => field(`${labelWithUnit(column, system)}, for every blank`, control)),
    element("button", { class: "primary" }, "Assume it"),
    element("p", { class: "caption" }, "The results mark it as assumed. ", isPeriod ? OF_A_PERIOD : OF_A_VALUE),
  );
}

/** @type {(inventory: Inventory, columns: Api.ColumnDeclaration[]) => HTMLElement} */
function anyColumn(inventory, columns) {
  const offered = columns.filter(({ type }) => type !== "text");
  const editor = element("div", { class: "editor" });
  const show = () => fill(editor, offered.filter(({ name }) => name === list.value).map((column) => assumption(inventory, column, columns, "any")));
  const pairs = [["", "Choose…"], ...offered.map(({ name, label }) => [name, label])];
  const list = inventory.drafts.bind(choice({ id: "assumed-column", onchange: show }, pairs));
  show();
  return element("div", { class: "any-column" }, field("Assume a value for any column", list), editor);
}
