// The ranking on paper. The browser's Print command would print only a window on the report's frame.

const MOST_ROWS = 5000;

/**
 * `listed` gives what the frame has said that it lists, or null while the report is not on show.
 * @type {(listed: () => Api.Listed | null, signal: AbortSignal) => void}
 */
export function printRanking(listed, signal) {
  const paper = element("div", { id: "printed-ranking" });
  const lay = () => {
    const shown = listed();
    if (shown) document.body.append(fill(paper, sheet(shown)));
  };
  window.addEventListener("beforeprint", lay, { signal });
  window.addEventListener("afterprint", () => paper.remove(), { signal });
}

/** @type {(listed: Api.Listed) => Child} */
function sheet({ lead, subtitle, footer, rankingJson, rankingCaption, columns, positions }) {
  /** @type {Record<string, { codes: number[], phrases: object[] }>} */
  const ranking = JSON.parse(rankingJson);
  const size = ranking.slope_id.codes.length;
  const all = positions ?? [...Array(size).keys()];
  /** @type {(name: string, position: number) => Child} */
  const cell = (name, position) => drawPhrase(ranking[name].phrases[ranking[name].codes[position]]);
  const rows = all
    .slice(0, MOST_ROWS)
    .map((position) => columns.map(({ name }) => [cell(name, position), name === "action" && [" ", cell("action_reason", position)]]));
  const count = rows.length === size ? counted(size, "slope") : `${withCommas(rows.length)} of ${counted(size, "slope")}`;
  return [
    element("h1", {}, lead.title),
    element("p", { class: "caption" }, subtitle),
    lead.sentences.map((sentence) => element("p", {}, drawPhrase(sentence))),
    element("h2", {}, `Ranking: ${count}`),
    rows.length < all.length && element("p", { class: "callout" }, "Only the first are printed. Filter the ranking, or download the workbook."),
    element("p", { class: "caption" }, rankingCaption),
    plainTable(columns.map(({ title }) => title), rows),
    element("p", { class: "caption" }, footer),
  ];
}
