/** Line icons on a grid of 20 units, in the colour of the text around them. */

const RING = "M10 2.5a7.5 7.5 0 1 0 0 15a7.5 7.5 0 0 0 0-15z";
const dot = (/** @type {number} */ x, /** @type {number} */ y) =>
  `M${x} ${y - 0.4}a.4.4 0 1 0 0 .8a.4.4 0 0 0 0-.8z`;

const PATHS = {
  add: "M10 4v12M4 10h12",
  check: "M4 10.5l4 4 8-9",
  checkAll: "M2 10.5l4 4 8-9M10 13.5l1 1 7.5-9",
  close: "M5 5l10 10M15 5L5 15",
  comment: "M4 4h12a1 1 0 0 1 1 1v8a1 1 0 0 1-1 1H9l-3.5 3v-3H4a1 1 0 0 1-1-1V5a1 1 0 0 1 1-1z",
  copy: "M7.5 3.5h8v10h-8zM4.5 6.5v10h8",
  document: "M5 2.5h6.5l4 4v11H5zM11.5 2.5v4h4M7.5 10.5h5.5M7.5 13.5h4",
  down: "M5.5 8l4.5 4.5 4.5-4.5",
  download: "M10 3v10M6 9.5l4 4 4-4M4 16.5h12",
  edit: "M3.5 16.5l1-4 9-9 3 3-9 9zM11.5 5.5l3 3",
  error: `${RING}M10 6v5${dot(10, 13.6)}`,
  folder: "M2.5 15.5v-11H7l2 2h6.5V9M2.5 15.5L5 9h13l-2.5 6.5z",
  history: `${RING}M10 5.5V10l3 2`,
  info: `${RING}M10 9.5V14${dot(10, 6.6)}`,
  left: "M12 5.5L7.5 10l4.5 4.5",
  more: dot(5, 10) + dot(10, 10) + dot(15, 10),
  right: "M8 5.5l4.5 4.5L8 14.5",
  success: `${RING}M6.5 10.3l2.4 2.4 4.6-5`,
  trash: "M3.5 5.5h13M8 5.5v-2h4v2M5 5.5l1 11h8l1-11M8.5 8.5v5M11.5 8.5v5",
  undo: "M7 3.5L3.5 7 7 10.5M3.5 7h8.25a4.5 4.5 0 0 1 0 9H7",
  warning: `M10 3l8 13.5H2zM10 8v3.8${dot(10, 14.1)}`,
};

/** @typedef {keyof typeof PATHS} IconName */

const SVG = "http://www.w3.org/2000/svg";

/** @param {IconName} name */
export function icon(name) {
  const path = document.createElementNS(SVG, "path");
  path.setAttribute("d", PATHS[name]);
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 20 20");
  svg.setAttribute("class", `icon icon-${name}`);
  svg.setAttribute("aria-hidden", "true");
  svg.append(path);
  return svg;
}
