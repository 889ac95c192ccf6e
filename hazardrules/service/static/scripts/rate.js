// Rates one slope after another, as one would on a tablet at the roadside.

import { button, choice, confirmed, field, foreseen, heading } from "./activity.js";
import { callForJson } from "./api.js";
import { withChosen } from "./controls.js";
import { RatedList } from "./rated-list.js";
import { BY_ROUTE } from "./roads.js";
import { slopeForm } from "./slope-form.js";
import { SYSTEMS, asSystem, draftsWithUnits, retyped } from "./typed-units.js";
/** @import { Rated } from "./rated-list.js" */

const CARRIED = ["route", "survey_date", "rater_name"]; // to the next slope
const ROUGHEST_FIX = 100; // metres; a laptop with no GPS may be miles out
const POSITION = { enableHighAccuracy: true, timeout: 30_000 };

/** @type {(page: HTMLElement, declared: Api.Declared) => Promise<void>} */
export async function showRating(page, { slopes: columns }) {
  const drafts = await draftsWithUnits("rating");
  const system = () => asSystem(drafts.get("units"));
  const [holder, said] = [element("div"), element("p", { id: "rate-status", role: "status" })];
  const list = new RatedList(columns, system, edit);
  /** @type {Map<string, string>} */
  let typed;
  /** @type {ReturnType<typeof slopeForm>} */
  let form;

  /**
   * `editing` is the key of the listed slope that the form holds, if it holds one.
   * @type {(values: Map<string, string>, editing?: string | null) => void}
   */
  function build(values, editing = drafts.get("editing")) {
    drafts.set("typed", (typed = values));
    drafts.set("editing", editing);
    form = slopeForm({ columns, system: system(), typed, asked: (column) => column.purposes.includes("rhrs") });
    const inputs = form.node.querySelector("form");
    inputs?.addEventListener("input", () => drafts.set("typed", typed));
    const placed = element("small", { role: "status" });
    const locating = button("Use this device's position", () => locate(placed));
    inputs?.querySelector(".field:has(#rate-longitude)")?.after(element("div", { class: "field locating" }, locating, placed));
    const last = list.slopes.at(-1);
    inputs?.querySelector(".fields:has(#rate-adt)")?.before(last && !editing ? button(`Same road as ${last.typed.get("slope_id")}`, () => copyRoad(last)) : "");
    const adding = button(editing ? "Save the changes" : "Add to the list", add, true);
    inputs?.append(element("div", { class: "row form-actions" }, adding, button("Clear the form", clear)));
    fill(holder, form.node);
  }

  /** @type {(name: string, text: string) => void} */
  function enter(name, text) {
    const control = byId(`rate-${name}`);
    Reflect.set(control, "value", text);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /** @type {(note: HTMLElement) => void} */
  function locate(note) {
    fill(note, "Finding the position…");
    /** @type {PositionCallback} */
    const found = ({ coords: { latitude, longitude, accuracy } }) => {
      if (!note.isConnected) return; // the form has moved on to another slope
      enter("latitude", latitude.toFixed(6));
      enter("longitude", longitude.toFixed(6));
      const within = system() === "us" ? `${withCommas(Math.ceil(accuracy / 0.3048))} ft` : `${withCommas(Math.ceil(accuracy))} m`;
      const rough = element("b", {}, `It may be ${within} out, which is too rough to find the slope by. Try again, or type it.`);
      fill(note, accuracy > ROUGHEST_FIX ? rough : `Good to about ${within}.`);
    };
    const cure = isSecureContext ? "Allow this page to use your location, or type it." : "A browser gives it only to a page served over HTTPS.";
    navigator.geolocation.getCurrentPosition(found, () => fill(note, `The device gave no position. ${cure}`), POSITION);
  }

  /** @type {(slope: Rated) => void} */
  function copyRoad(slope) {
    const theirs = retyped(slope.typed, columns, slope.system, system());
    for (const name of BY_ROUTE.filter((each) => theirs.get(each) && !typed.get(each))) enter(name, theirs.get(name) ?? "");
  }

  const isBegun = () => [...typed].some(([name, text]) => text.trim() && !CARRIED.includes(name));
  const mayDiscard = async () => !isBegun() || confirmed("Clear the form?", "What you entered is not in the list.", "Clear it");

  async function clear() {
    if (await mayDiscard()) build(new Map(), null);
  }

  /** @type {(slope: Rated) => Promise<void>} */
  async function edit(slope) {
    if (!(await mayDiscard())) return;
    build(retyped(slope.typed, columns, slope.system, system()), slope.key);
    byId("rate-slope_id").focus();
  }

  async function add() {
    const id = typed.get("slope_id")?.trim();
    const key = drafts.get("editing") ?? `${Date.now()} ${Math.random()}`;
    const isTaken = list.slopes.some((each) => each.key !== key && each.typed.get("slope_id")?.trim() === id);
    if (!id || isTaken) {
      fill(said, id ? `The list has a slope ${id} already. Give this one another id.` : "Give the slope an id first.");
      byId("rate-slope_id").focus({ preventScroll: true });
      return scrollTo(0, 0);
    }
    const request = { query: { units: system() }, body: form.body() };
    const slope = { key, system: system(), typed };
    build(new Map([...typed].filter(([name]) => CARRIED.includes(name))), null);
    // It is listed first and scored after, so that it is kept even out of the service's reach.
    await list.put(slope);
    if (!isBegun()) build(typed);
    fill(said, `${id} is in the list. Rate the next slope.`);
    scrollTo(0, 0);
    await callForJson("explain", request).then((explained) => list.score(key, explained), foreseen);
  }

  /** @type {(chosen: string) => void} */
  function changeUnits(chosen) {
    const values = retyped(typed, columns, system(), asSystem(chosen));
    drafts.set("units", chosen);
    build(values);
  }

  await list.refresh();
  build(drafts.get("typed") ?? new Map());
  const units = field("Units", choice({ id: "rate-units", onchange: withChosen(changeUnits) }, SYSTEMS, system()));
  const about = "The questions of the Rockfall Hazard Rating System (RHRS). Leave blank what you do not know.";
  fill(page, heading("Rate one slope", about, units), said, list.node, holder);
}
