// Builds elements. A string child is always text, so users' words never become markup.
"use strict";

/**
 * element("p", {class: "note", onclick: handler, style: {width: "5%"}}, "text", child, [more])
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag @param {Record<string, any>} attributes @param {...Child} children
 */
function element(tag, attributes = {}, ...children) {
  return furnish(document.createElement(tag), attributes, children);
}

/** @param {string} tag @param {Record<string, any>} attributes @param {...Child} children */
function svgElement(tag, attributes = {}, ...children) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @template {HTMLElement | SVGElement} N
 * @param {N} node @param {Record<string, any>} attributes @param {Child[]} children
 */
function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined || value === false) continue;
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    // The content security policy forbids a style attribute, but not the style object.
    else if (name === "style") Object.assign(node.style, value);
    else node.setAttribute(name, value === true ? "" : value);
  }
  return fill(node, children);
}

/**
 * Replaces a node's children, leaving out any that is null, false or empty.
 * @template {Element} N
 * @param {N} node @param {...Child} children
 */
function fill(node, ...children) {
  const all = /** @type {unknown[]} */ (children).flat(Infinity);
  const kept = all.filter((child) => child || child === 0);
  node.replaceChildren(...kept.map((child) => (child instanceof Node ? child : String(child))));
  return node;
}

/** @param {string} id */
function byId(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @param {number} number */
function withCommas(number) {
  return number.toLocaleString("en-US");
}

/** @param {number} count @param {string} noun */
function counted(count, noun) {
  return `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/**
 * Words on a colour. The tone is danger, alert, warning, safe or unknown.
 * @param {string} text @param {string | null} [tone]
 */
function badge(text, tone) {
  return element("span", { class: `badge ${tone ?? "unknown"}` }, text);
}

/**
 * A block whose content is built when it is first opened.
 * @param {Child} summary @param {() => Child} build @param {boolean} open
 */
function disclosure(summary, build, open = false) {
  const body = element("div", { class: "disclosed" });
  const ontoggle = () => body.hasChildNodes() || fill(body, build());
  if (open) ontoggle();
  return element("details", { open, ontoggle }, element("summary", {}, summary), body);
}

/**
 * The least and the greatest of any number of values.
 * @param {number[]} values
 */
function extent(values) {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

/**
 * At most about `count` round numbers from low to high.
 * @param {number} low @param {number} high @param {number} count
 */
function roundTicks(low, high, count) {
  if (!(high > low)) return [low];
  const rough = (high - low) / count;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((multiple) => multiple * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
