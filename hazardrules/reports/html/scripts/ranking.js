// The table of slopes. Tabulator builds only the rows in view, so its length does not matter.
"use strict";

/** @typedef {import("tabulator-tables").RowComponent} Row */
/** @typedef {Partial<import("tabulator-tables").ColumnDefinition>} Layout */
/** @typedef {ReturnType<typeof rankingColumns>[0]} RankingColumn */

// As in ranking.css.
const [ROW_HEIGHT, PHONE_ROW_HEIGHT] = [58, 146];
const PHONE = matchMedia("(max-width: 700px)");
// These come first, in this order, and the others as the ranking gives them.
const LEADING_COLUMNS = ["action_rank", "slope_id", "action", "risk", "ranked_by", "rhrs", "priority"];

/**
 * A column with a greater `responsive` is hidden sooner on a narrow screen.
 * @type {Record<string, Layout>}
 */
const COLUMN_LAYOUTS = {
  action_rank: { width: 62, hozAlign: "right" },
  route: { width: 84, responsive: 6 },
  start_km: { width: 92, responsive: 7, hozAlign: "right" },
  ranked_by: { width: 120, responsive: 1, hozAlign: "right", headerSortStartingDir: "desc" },
  priority: { width: 124, responsive: 5 },
  rhrs: { width: 126, responsive: 2, headerSortStartingDir: "desc" },
  own_rating: { width: 150, responsive: 2 },
  risk: { width: 172 },
  work: { width: 176, responsive: 4 },
};

/**
 * Each column gives a slope's content and the value by which it sorts.
 * @param {ReportData} report @param {((slope: Slope) => void) | null} open
 */
function rankingColumns(report, open = null) {
  const highest = extent(report.slopes.map((slope) => slope.most))[1];
  // Ids often differ only at the end, so the column makes room for them.
  const longestId = extent(report.slopes.map((slope) => slope.id.length))[1];
  const widest = Math.min(170, window.innerWidth / 4);
  // The reason has room before any other column does.
  const reasonWidth = Math.min(370, Math.max(200, window.innerWidth - 520));
  const isAdvice = report.ranking.work.phrases.some(([text]) => text.length > 100);
  /** @type {Record<string, Layout>} */
  const layouts = {
    ...COLUMN_LAYOUTS,
    slope_id: { width: Math.max(82, Math.min(18 + 9.5 * longestId, widest)) },
    action: { minWidth: reasonWidth },
    work: { ...COLUMN_LAYOUTS.work, ...(isAdvice && !("risk" in report.ranking) ? { width: 400 } : {}) },
  };
  const names = [...new Set([...LEADING_COLUMNS, ...Object.keys(report.ranking)])];
  const shown = names.filter((name) => name in report.ranking && name !== "action_reason");
  return shown.map((name) => /** @type {const} */ ([name, report.ranking[name]])).map(([name, field]) => ({
    name,
    title: name === "action" ? "Action, and why" : field.heading,
    layout: layouts[name],
    /** @param {Slope} slope */
    key: ({ position }) => (field.keys ? field.keys[position] : textAt(field, position) || null),
    /** @param {Slope} slope */
    show(slope) {
      if (name === "action") return actionCell(report, slope);
      if (name === "rhrs") return scoreBar(phraseAt(field, slope.position), slope, highest);
      if (name !== "slope_id" || !open) return rankingCell(report, name, slope);
      const onclick = () => open(slope);
      return element("button", { class: "link", tabindex: -1, title: slope.id, onclick }, slope.id);
    },
  }));
}

/** @param {ReportData} report @param {Slope} slope */
function actionCell(report, slope) {
  const reason = textAt(report.ranking.action_reason, slope.position);
  const action = drawPhrase(phraseAt(report.ranking.action, slope.position));
  return element("span", { class: "action", title: reason }, action, " ", reason);
}

/**
 * Solid as far as the total is known, and hatched as far as it could reach.
 * @param {Phrase} phrase @param {Slope} slope @param {number} highest
 */
function scoreBar(phrase, slope, highest) {
  /** @type {(kind: string, points: number) => HTMLElement} */
  const part = (kind, points) =>
    element("i", { class: kind, style: { width: percent(points / highest) } });
  const parts = [part("known", slope.least), part("open", slope.most - slope.least)];
  return element(
    "span",
    { class: "score" },
    drawPhrase(phrase),
    slope.most > 0 && element("span", { class: "bar" }, parts),
  );
}

/**
 * Gives, once the first rows are drawn, a function that gives the slopes as they are listed.
 * @param {ReportData} report @param {View} view
 */
async function showRanking(report, view) {
  /** @param {Row} row */
  const slopeOf = (row) => report.slopes[row.getData().position];
  /** @param {Slope[]} slopes */
  const rowsOf = (slopes) => slopes.map(({ position }) => ({ position }));
  /** @param {Row} row */
  const mark = (row) =>
    row.getElement().classList.toggle("selected", slopeOf(row) === view.selected);
  const columnsNow = () => {
    const columns = rankingColumns(report, (slope) => view.open(slope));
    const shown = PHONE.matches ? [phoneColumn(columns)] : columns;
    return shown.map((column, index) => tabulatorColumn(column, index, slopeOf));
  };
  const rowHeight = () => (PHONE.matches ? PHONE_ROW_HEIGHT : ROW_HEIGHT);
  const table = new Tabulator("#ranking", {
    data: rowsOf(view.shown),
    index: "position",
    height: Math.min(502, 44 + rowHeight() * report.size),
    rowHeight: rowHeight(),
    layout: "fitColumns",
    responsiveLayout: "hide",
    keybindings: false,
    placeholder: "No slope matches.",
    rowFormatter: mark,
    columns: columnsNow(),
  });
  /** @type {Slope[] | null} kept, since the table copies every row to give them */
  let inOrder = null;
  const listed = () => (inOrder ??= table.getData("active").map(({ position }) => report.slopes[position]));
  const forgetOrder = () => (inOrder = null);
  table.on("dataProcessed", forgetOrder);
  table.on("dataSorted", forgetOrder);
  fill(byId("ranking-caption"), report.rankingCaption);
  await new Promise((resolve) => table.on("tableBuilt", () => resolve(null)));

  const body = /** @type {HTMLElement} */ (byId("ranking").querySelector(".tabulator-tableholder"));
  // A grid may hold only rows and their groups, so the part that scrolls must be the group.
  body.role = "rowgroup";
  body.querySelector(".tabulator-table")?.setAttribute("role", "presentation");
  byId("ranking").ariaLabel = "Ranking. Arrow keys select a slope, and Enter opens it.";
  body.addEventListener("keydown", (event) => view.steer(event, listed()));
  /** @type {Row | null} */
  let marked = null;
  /** @param {string | null} panel */
  function follow(panel) {
    if (marked) mark(marked);
    marked = view.selected && table.getRow(view.selected.position);
    if (!marked) return;
    mark(marked);
    if (panel !== "ranking") reveal(marked, body);
  }
  table.on("rowClick", (_, row) => view.select(slopeOf(row), "ranking"));
  table.on("rowDblClick", (_, row) => view.open(slopeOf(row)));
  table.on("renderComplete", () => view.dispatchEvent(new CustomEvent("list")));
  view.on("filter", () => {
    marked = null;
    table.setData(rowsOf(view.shown)).then(() => follow("ranking"));
  });
  view.on("select", follow);
  PHONE.addEventListener("change", () => {
    table.options.rowHeight = rowHeight();
    table.setColumns(columnsNow());
    table.setHeight(Math.min(502, 44 + rowHeight() * report.size));
  });
  return listed;
}

/**
 * On a phone each slope is one cell, which leads with its action and keeps its risk in view.
 * @param {RankingColumn[]} columns @returns {RankingColumn}
 */
function phoneColumn(columns) {
  const named = Object.fromEntries(columns.map((column) => [column.name, column]));
  const { action_rank: order, slope_id: id, action, risk, rhrs } = named;
  /** @type {(column: RankingColumn | undefined, slope: Slope) => Child} */
  const figure = (column, slope) => column && element("span", {}, element("small", {}, column.title), column.show(slope));
  return {
    ...order,
    title: "Order of action",
    layout: { minWidth: 200 },
    show: (slope) =>
      element(
        "span",
        { class: "phone-row" },
        element("span", { class: "who" }, id.show(slope), element("small", {}, slope.place), element("span", { class: "order" }, `No. ${slope.position + 1}`)),
        action.show(slope),
        element("span", { class: "figures" }, figure(risk, slope), figure(rhrs, slope)),
      ),
  };
}

/** @param {Row} row @param {Element} body */
function reveal(row, body) {
  const [inner, outer] = [row.getElement(), body].map((node) => node.getBoundingClientRect());
  const isInView = inner.height > 0 && inner.top >= outer.top && inner.bottom <= outer.bottom;
  if (!isInView) row.scrollTo("center", true);
}

/**
 * Tabulator takes a string for markup, so it is only ever given elements.
 * @param {RankingColumn} column
 * @param {number} index @param {(row: Row) => Slope} slopeOf
 * @returns {import("tabulator-tables").ColumnDefinition}
 */
function tabulatorColumn({ title, show, key, layout }, index, slopeOf) {
  return {
    field: `column${index}`,
    title: "",
    titleFormatter: () => element("button", { type: "button", class: "sort" }, title),
    formatter: (cell) => element("span", {}, show(slopeOf(cell.getRow()))),
    sorter: (_a, _b, first, second, _column, direction) => {
      const [a, b] = [first, second].map((row) => key(slopeOf(row)));
      const blanks = Number(a === null) - Number(b === null);
      if (blanks) return direction === "asc" ? blanks : -blanks;
      return typeof a === "string" ? naturalOrder(a, String(b)) : Number(a) - Number(b);
    },
    vertAlign: "middle",
    resizable: false,
    responsive: 0,
    ...layout,
  };
}
