// The slopes on a map, which asks the network for nothing until the base map is turned on.
"use strict";

// __init__.py allows this host in the content security policy.
const BASE_MAP = "https://{s}.tile.opentopomap.org/{z}/{x}/{y}.png";
const BASE_MAP_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank">OpenStreetMap</a> ' +
  'contributors, SRTM; style © <a href="https://opentopomap.org" target="_blank">OpenTopoMap</a> ' +
  "(CC BY-SA)";
const MOST_ROUTE_LABELS = 12;
/** @type {Pair} */
const MARGINS = [64, 40]; // room for a route's label, which stands beside its last slope
const LONGEST_JOIN_METRES = 8000;

/** @typedef {Slope & {point: Pair}} Placed */

/** @param {ReportData} report @param {View} view */
function showMap(report, view) {
  const placed = /** @type {Placed[]} */ (report.slopes.filter((slope) => slope.point));
  const unplaced = report.size - placed.length;
  const caption = unplaced
    ? `Not shown, for want of a position: ${counted(unplaced, "slope")}.`
    : "";
  if (!placed.length) {
    byId("map-card").classList.add("empty");
    fill(byId("map-caption"), "No slope has a latitude and a longitude, so there is no map.");
    return;
  }
  const map = L.map("map", {
    renderer: L.canvas({ tolerance: 4 }),
    zoomSnap: 0.25,
    maxZoom: 17,
    scrollWheelZoom: false,
    // One finger scrolls the page, and two move the map.
    dragging: !L.Browser.mobile,
    zoomAnimation: false,
  });
  map.attributionControl.setPrefix(false);
  map.on("focus", () => map.scrollWheelZoom.enable());
  map.on("blur", () => map.scrollWheelZoom.disable());
  const isUs = report.unitSystem === "us";
  L.control.scale({ metric: !isUs, imperial: isUs }).addTo(map);
  const fit = () => {
    const points = view.shown.flatMap(({ point }) => (point ? [point] : []));
    if (points.length) map.fitBounds(points, { padding: MARGINS, maxZoom: 15, animate: false });
  };
  fit();
  // The map's height follows that of the ranking beside it.
  new ResizeObserver(() => map.invalidateSize({ animate: false })).observe(byId("map"));
  drawRoutes(map, report, placed);
  view.on("filter", fit);
  drawMarks(map, report, view, followSelection(map, report, view));
  document.addEventListener("relayout", () => {
    map.invalidateSize({ animate: false });
    fit();
  });
  offerBaseMap(map, caption);
}

/**
 * Returns a function that selects a slope and shows its summary.
 * @param {L.Map} map @param {ReportData} report @param {View} view
 */
function followSelection(map, report, view) {
  const popup = L.popup({ offset: [0, -4], maxWidth: 260 });
  const ring = L.circleMarker([0, 0], {
    radius: 14,
    color: cssColour("ink"),
    weight: 2.5,
    fill: false,
    interactive: false,
    renderer: L.svg(),
    className: "selected-ring",
  });
  view.on("select", () => {
    const point = view.selected?.point;
    if (!point || !popup.getLatLng()?.equals(point)) map.closePopup();
    if (!point) return ring.remove();
    ring.setLatLng(point).addTo(map);
    map.panInside(point, { padding: [24, 24], animate: false });
  });
  return (/** @type {Placed} */ slope) => {
    view.select(slope, "map");
    popup.setLatLng(slope.point).setContent(mapPopup(report, view, slope)).openOn(map);
  };
}

/** @param {ReportData} report @param {View} view @param {Slope} slope */
function mapPopup(report, view, slope) {
  return element(
    "div",
    { class: "popup" },
    element("h3", {}, slope.id),
    element("div", {}, slope.place),
    actionCell(report, slope),
    factList(
      ["action_rank", "rhrs", "risk"].filter((name) => name in report.ranking).map((name) => [
        report.ranking[name].heading,
        rankingCell(report, name, slope),
      ]),
    ),
    openButton(view, slope),
  );
}

/**
 * Neighbours along each corridor. Joined, they let a map be read with no base map.
 * @param {ReportData} report @param {Placed[]} placed
 */
function corridorJoins(report, placed) {
  return [...groupByCorridor(placed).values()].flatMap((slopes) =>
    slopes.slice(1).flatMap((slope, index) => {
      const before = slopes[index];
      const along = (slope.start - before.start) * report.metresInUnit;
      // Mileposts may restart at a county line, which makes distant slopes seem neighbours.
      const limit = Math.min(1.5 * along + 300, LONGEST_JOIN_METRES);
      return L.latLng(before.point).distanceTo(slope.point) <= limit ? [[before, slope]] : [];
    }),
  );
}

/** @param {L.Map} map @param {ReportData} report @param {Placed[]} placed */
function drawRoutes(map, report, placed) {
  const corridors = groupByCorridor(placed);
  for (const [name, slopes] of corridors.size > MOST_ROUTE_LABELS ? [] : corridors) {
    const icon = L.divIcon({ html: element("span", {}, name), className: "route-label" });
    L.marker(slopes[slopes.length - 1].point, { icon, interactive: false, keyboard: false }).addTo(map);
  }
  const joins = corridorJoins(report, placed).map((pair) => pair.map((slope) => slope.point));
  L.polyline(joins, { color: "#aab4c0", weight: 3, interactive: false }).addTo(map);
}

/** @param {L.Map} map @param {string} caption */
function offerBaseMap(map, caption) {
  const tiles = L.tileLayer(BASE_MAP, { attribution: BASE_MAP_CREDIT, opacity: 0.6, maxZoom: 17 });
  /** @param {string} words */
  const say = (words) => fill(byId("map-caption"), words);
  const box = /** @type {HTMLInputElement} */ (byId("base-map"));
  box.checked = false; // a browser may restore the tick on reloading
  box.addEventListener("change", () => {
    if (box.checked) tiles.addTo(map);
    else tiles.remove();
    say(caption);
  });
  tiles.on("tileerror", () => say(`The base map could not be loaded. ${caption}`));
  say(caption);
}
