// A small map of one slope among its neighbours, with its place in the whole inventory.
"use strict";

const LOCATOR_SIZE = [440, 340];
const INSET_SIZE = 84;
const NEIGHBOURS_SHOWN = 8;
const LEAST_REACH_METRES = 300;
const FARTHEST_NEIGHBOUR_METRES = 30_000;
const METRES_A_DEGREE = 111_195;
const METRES_A_MILE = 1609.344;

/** @typedef {{slope: Slope, east: number, north: number}} Offset */

/** @param {ReportData} report @param {View} view @param {Slope} slope */
function drawLocator(report, view, slope) {
  if (!slope.point) return null;
  const [latitude, longitude] = slope.point;
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  /** @type {Offset[]} */
  const all = report.slopes.flatMap((each) => {
    if (!each.point) return [];
    const east = (each.point[1] - longitude) * narrowing * METRES_A_DEGREE;
    return { slope: each, east, north: (each.point[0] - latitude) * METRES_A_DEGREE };
  });
  const distances = Float64Array.from(all, ({ east, north }) => Math.hypot(east, north)).sort();
  const nearest = distances.slice(0, NEIGHBOURS_SHOWN + 1).filter((metres) => metres <= FARTHEST_NEIGHBOUR_METRES);
  const reach = Math.max(LEAST_REACH_METRES, ...nearest);
  const [width, height] = LOCATOR_SIZE;
  const scale = (height / 2 - 24) / reach;
  /** @param {Offset} offset */
  const place = ({ east, north }) => [width / 2 + east * scale, height / 2 - north * scale];
  const near = all.filter(({ east, north }) => Math.abs(east) * scale < width / 2 && Math.abs(north) * scale < height / 2);
  const offsets = new Map(near.map((each) => [each.slope, each]));
  const joins = corridorJoins(report, /** @type {Placed[]} */ ([...offsets.keys()]));
  const roads = joins.map((pair) => `M${pair.map((each) => place(/** @type {Offset} */ (offsets.get(each)))).join("L")}`);
  const dots = near.reverse().map((offset) => {
    const [cx, cy] = place(offset);
    const looks = { cx, cy, r: MARKER_RADII[offset.slope.tone], class: `site ${offset.slope.tone}` };
    const onclick = () => view.openAnyway(offset.slope);
    return svgElement("circle", { ...looks, onclick }, svgElement("title", {}, slopeInWords(report, offset.slope)));
  });
  const tones = new Set(near.map((each) => each.slope.tone));
  return element(
    "figure",
    { class: "drawing locator" },
    element("figcaption", {}, "Location"),
    svgElement(
      "svg",
      { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `Map of ${slope.id} and the slopes near it` },
      svgElement("path", { class: "road", d: roads.join("") }),
      dots,
      svgElement("circle", { class: "here", cx: width / 2, cy: height / 2, r: 15 }),
      svgElement("text", { class: "label", x: width / 2 + 20, y: height / 2 + 5 }, slope.id.slice(0, 24)),
      svgElement("text", { x: 12, y: 22 }, "↑ North"),
      drawScaleBar(report.unitSystem === "us", scale, height - 14),
      near.length < all.length && drawInset(all, width - INSET_SIZE - 4),
    ),
    element("ul", { class: "legend" }, report.actions.filter(({ tone }) => tones.has(tone)).map(legendEntry)),
    element("p", { class: "caption" }, `Latitude ${latitude.toFixed(5)}, longitude ${longitude.toFixed(5)}.`),
  );
}

/** @param {boolean} isUs @param {number} scale pixels to a metre @param {number} y */
function drawScaleBar(isUs, scale, y) {
  const [metres, symbol] = isUs ? [METRES_A_MILE, "mi"] : [1000, "km"];
  const [, length] = roundTicks(0, 200 / scale / metres, 4);
  return [
    svgElement("path", { class: "scale", d: `M12 ${y - 5}v5h${length * metres * scale}v-5` }),
    svgElement("text", { class: "label", x: 16, y: y - 7 }, `${length} ${symbol}`),
  ];
}

/**
 * Every slope of the inventory, with this one ringed.
 * @param {Offset[]} all @param {number} left
 */
function drawInset(all, left) {
  const [[west, east], [south, north]] = [extent(all.map((each) => each.east)), extent(all.map((each) => each.north))];
  const scale = (INSET_SIZE - 14) / Math.max(east - west, north - south);
  /** @param {number} metres from the middle */
  const pixel = (metres) => Math.round(INSET_SIZE / 2 + metres * scale);
  /** @type {(x: number, y: number) => number[]} */
  const place = (x, y) => [pixel(x - (west + east) / 2), pixel((south + north) / 2 - y)];
  const pixels = all.map((each) => place(each.east, each.north));
  const dots = new Map(pixels.map((each) => [each[0] * INSET_SIZE + each[1], each]));
  const [cx, cy] = place(0, 0);
  return svgElement(
    "g",
    { class: "inset", transform: `translate(${left} 4)` },
    svgElement("rect", { width: INSET_SIZE, height: INSET_SIZE }),
    svgElement("path", { d: [...dots.values()].map((each) => `M${each}h0`).join("") }),
    svgElement("circle", { class: "here", cx, cy, r: 5 }),
  );
}
