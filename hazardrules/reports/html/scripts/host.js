// Messages to and from a page that shows the report in a frame, as the service's page does.
"use strict";

const MESSAGE_PREFIX = "hazardrules:";
let pagesAskedFor = 0;

/**
 * A sandboxed frame cannot name that page's origin.
 * @param {string} type @param {object} content
 */
function tellHost(type, content = {}) {
  if (window.parent !== window) window.parent.postMessage({ type: MESSAGE_PREFIX + type, ...content }, "*");
}

/** @param {string} type @param {(content: any) => void} listener @param {AbortSignal} [signal] */
function hearHost(type, listener, signal) {
  /** @param {MessageEvent} event */
  const hear = ({ source, data }) => source === window.parent && data?.type === MESSAGE_PREFIX + type && listener(data);
  window.addEventListener("message", hear, { signal });
}

/** @param {number} position @returns {Promise<{pages: Pages, calculations: Calculations}>} */
function askHostForPage(position) {
  const [ask, heard] = [++pagesAskedFor, new AbortController()];
  return new Promise((resolve, reject) => {
    /** @param {any} reply */
    const settle = (reply) => {
      if (reply.ask !== ask) return;
      heard.abort();
      if (reply.answer) resolve(reply.answer);
      else reject(new Error(reply.failure));
    };
    hearHost("page", settle, heard.signal);
    tellHost("page-wanted", { ask, position });
  });
}

/**
 * Only a report that has no pages of its own does as its host asks, or tells it more than which
 * slope is open.
 * @param {ReportData} report @param {View} view @param {() => Slope[]} listed
 */
function serveHost(report, view, listed) {
  hearHost("funded", ({ ids }) => view.markFunded(ids));
  hearHost("show-funded", () => {
    view.setFilter({ ...NO_FILTER, finding: FUNDED });
    // On a laptop or a phone the map lies below the ranking.
    if (view.shown.some(({ point }) => point)) byId("map-card").scrollIntoView({ block: "nearest" });
  });
  hearHost("show-slope", ({ id }) => view.openById(id));
  // The browser's Print command prints the host, which cannot wait for the frame to answer.
  const { lead, subtitle, footer, ranking, rankingCaption } = report;
  const columns = rankingColumns(report).map(({ name, title }) => ({ title, name }));
  view.on("list", () => tellHost("listed", { positions: listed().map((slope) => slope.position) }));
  // As objects, a large ranking would hold the host up for seconds, printed or not.
  tellHost("ready", { lead, subtitle, footer, rankingJson: JSON.stringify(ranking), rankingCaption, columns });
}
