// The design calculators, each built from its declaration.

import { button, choice, described, download, failure, field, heading, sentence, withProgress } from "./activity.js";
import { Refusal, callForJson } from "./api.js";
import { labelWithUnit } from "./columns.js";
import { withChosen } from "./controls.js";
import { filePicker } from "./files.js";
import { inOurWords } from "./option-words.js";
import { controlFor } from "./slope-form.js";
import { SYSTEMS, asSystem, draftsWithUnits, retyped } from "./typed-units.js";
/** @import { Drafts } from "./kept.js" */

const SHOWN_AT_FIRST = 7; // a calculator declares its usual inputs first; lists are quick, so more are shown

/** @type {(page: HTMLElement) => Promise<void>} */
export async function showDesign(page) {
  /** @type {Api.Calculator[]} */
  let calculators;
  try {
    calculators = await callForJson("design");
  } catch (error) {
    fill(page, failure(error, () => showDesign(page)));
    return;
  }
  const drafts = await draftsWithUnits("designs");
  const holder = element("div");
  const list = drafts.bind(choice({ id: "calculator", onchange: () => build() }, calculators.map(({ name, title }) => [name, title])));
  const build = () => fill(holder, sheet(calculators[Math.max(list.selectedIndex, 0)], drafts));

  /** @type {(chosen: string) => void} */
  function changeUnits(chosen) {
    for (const { name, inputs } of calculators) {
      drafts.set(name, retyped(drafts.get(name) ?? new Map(), inputs, asSystem(drafts.get("units")), asSystem(chosen)));
    }
    drafts.set("units", chosen);
    build();
  }

  const units = choice({ id: "design-units", onchange: withChosen(changeUnits) }, SYSTEMS, drafts.get("units"));
  const about = "Size one measure, or check one slope, from a few values.";
  fill(page, heading("Design", about, field("Calculator", list), field("Units", units)), holder);
  build();
}

/** @type {(calculator: Api.Calculator, drafts: Drafts) => HTMLElement} */
function sheet({ name, about, inputs, required, replaced_by: replacedBy, table }, drafts) {
  const system = asSystem(drafts.get("units"));
  /** @type {Map<string, string>} */
  const typed = drafts.get(name) ?? new Map();
  const [tableKey, madeKey] = [`${name} table`, `${name} made`];
  const result = element("section", { class: "card", id: "design-result", "aria-label": "Result", "aria-live": "polite" });
  const tableRow = element("div", { class: "row" });
  let working = new AbortController();
  const fields = inputs.map((column, index) => {
    const isRequired = required.includes(column.name);
    const control = controlFor(column, { id: `design-${column.name}`, required: isRequired });
    control.value = typed.get(column.name) ?? "";
    control.addEventListener("input", () => drafts.set(name, typed.set(column.name, control.value)));
    const label = [labelWithUnit(column, system), isRequired && element("small", {}, " required")];
    return { column, control, node: described(label, control, column.help), isUsual: isRequired || index < SHOWN_AT_FIRST * (column.choices.length ? 2 : 1) };
  });

  // An old result must not stay beside new inputs.
  function reset() {
    working.abort();
    /** @type {(other?: string) => boolean} */
    const isGiven = (other) => Boolean(other && (other === table?.name ? drafts.get(tableKey) : typed.get(other)?.trim()));
    for (const { column, control } of fields) {
      control.disabled = isGiven(replacedBy[column.name]);
      control.removeAttribute("aria-invalid");
    }
    const file = drafts.get(tableKey);
    fill(tableRow, table && (file ? button(`Remove ${file.name}`, () => setTable(null)) : filePicker("design-table", `Add a ${table.name}…`, setTable)));
    fill(result, element("p", { class: "waiting" }, "Enter what you know, and press Calculate. The sheet says what it assumes for a blank."));
  }

  /** @type {(file: File | null) => void} */
  function setTable(file) {
    drafts.set(tableKey, file);
    reset();
  }

  /** @type {(query: Record<string, string>) => {query: Record<string, string>, body: FormData}} */
  function request(query) {
    const given = fields.filter(({ control }) => control.value.trim() && !control.disabled);
    const values = given.map(({ column, control }) => [column[system].name, column.choices.length ? control.value.replaceAll(" ", "_") : control.value]);
    const body = new FormData();
    body.append("values", JSON.stringify(Object.fromEntries(values)));
    if (table && drafts.get(tableKey)) body.append(table.name, drafts.get(tableKey));
    return { query: { units: system, ...query }, body };
  }

  async function calculate() {
    reset();
    const own = (working = new AbortController());
    try {
      const asked = request({ drawings: "true" });
      const found = await withProgress("Calculating", (progress) => callForJson(`design/${name}`, { ...asked, ...progress }), own.signal);
      fill(result, calculation(found, (format) => download("Writing the file", `design/${name}`, request({ format }))));
      drafts.set(madeKey, true);
    } catch (error) {
      if (!own.signal.aborted) fill(result, fault(error) ?? failure(error));
    }
  }

  /**
   * A refusal of one input, in its label's words, with its field marked.
   * @type {(error: unknown) => Child}
   */
  function fault(error) {
    const problem = error instanceof Refusal && error.document.problems?.[0];
    const at = problem && fields.find(({ column }) => [column.name, column[system].name].includes(problem.column ?? ""));
    if (!problem || !at) return null;
    at.control.setAttribute("aria-invalid", "true");
    if (!at.isUsual) form.querySelector("details")?.setAttribute("open", "");
    const said = problem.message.slice(problem.column?.length);
    return element("p", { class: "callout error" }, sentence((at.column.label + said).replace(/^.* cannot be read: /, "")));
  }

  /** @type {(event: Event) => void} */
  const onsubmit = (event) => {
    event.preventDefault();
    calculate().then(() => result.scrollIntoView({ block: "nearest" }));
  };
  const oninput = () => {
    drafts.set(madeKey, false);
    reset();
  };
  const [usual, further] = [true, false].map((kind) => fields.filter(({ isUsual }) => isUsual === kind));
  const form = element(
    "form",
    { class: "card", onsubmit, oninput },
    element("p", {}, about),
    element("div", { class: "fields" }, usual.map(({ node }) => node)),
    table && [tableRow, element("p", { class: "caption" }, table.help, " Its headers name their units, as in Distance (ft).")],
    further.length > 0 &&
      disclosure("More inputs", () => element("div", { class: "fields" }, further.map(({ node }) => node)), further.some(({ control }) => control.value)),
    element("button", { class: "primary" }, "Calculate"),
  );
  if (drafts.get(madeKey)) calculate();
  else reset();
  return element("div", { class: "design" }, form, result);
}

/** @type {(found: Api.Calculation, save: (format: string) => void) => Child} */
function calculation({ verdict, note, drawings, working }, save) {
  return [
    element("p", { class: "design-verdict" }, inOurWords(verdict)),
    element("p", { class: "caption" }, note),
    working.flatMap(({ notes }) => notes).map((text) => element("p", { class: "callout" }, inOurWords(text))),
    element("div", { class: "drawings" }, drawings.map(renderDrawing)),
    element(
      "div",
      { class: "row" },
      button("Download the calculation sheet", () => save("txt")),
      drawings.length > 0 && button("Download the figure", () => save("png")),
    ),
    renderSections(working.map((section) => ({ ...section, notes: [], drawings: [] }))),
  ];
}
