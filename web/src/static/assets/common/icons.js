const SVG = "http://www.w3.org/2000/svg";
const CIRCLE = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18";

/** Strokes on a grid of 24. */
const PATHS = {
  back: "M14 6l-6 6 6 6",
  building: "M3 21V10l6-4v15M9 21V3h12v18M2 21h20M13 8h4M13 12h4M13 16h4",
  camera: "M3 8h4l2-3h6l2 3h4v11H3zM12 10a3 3 0 1 0 0 6 3 3 0 0 0 0-6",
  car: "M3 17v-5l2.5-6h13L21 12v5zM3 12h18M6 17v2M18 17v2M7 14.5h.01M17 14.5h.01",
  check: "M5 13l4.5 4.5L19 7",
  clock: `${CIRCLE}M12 7v5l3 2`,
  copy: "M9 9h11v11H9zM5 15H4V4h11v1",
  cross: "M6 6l12 12M18 6L6 18",
  download: "M12 4v11M7 10.5l5 5 5-5M4 20h16",
  gate: "M4 4v16M20 4v16M4 8h16M4 17h16M4 17l16-9",
  good: `${CIRCLE}M8 12.5l3 3 5-6`,
  bad: `${CIRCLE}M12 7.5v5.5M12 16.5h.01`,
  info: `${CIRCLE}M12 11v5.5M12 7.5h.01`,
  warn: "M12 3.5L2.5 20h19zM12 10v4M12 17h.01",
  key: "M8 12a4 4 0 1 0 0 8 4 4 0 0 0 0-8M11 13l9-9M16 8l3 3",
  list: "M9 6h12M9 12h12M9 18h12M4 6h.01M4 12h.01M4 18h.01",
  out: "M10 4H4v16h6M9 12h12M16 7l5 5-5 5",
  people:
    "M9 4a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7M2.5 20a6.5 6.5 0 0 1 13 0M16 4.5a3.5 3.5 0 0 1 0 6M18 14.5a6.5 6.5 0 0 1 3.5 5.5",
  permit: "M6 3h9l4 4v14H6zM9.5 13.5l2 2 4-4.5",
  phone: "M7 3h10v18H7zM11 17.5h2",
  pin: "M12 21c-4-4-7-7-7-11a7 7 0 0 1 14 0c0 4-3 7-7 11M12 8a2 2 0 1 0 0 4 2 2 0 0 0 0-4",
  plus: "M12 5v14M5 12h14",
  refresh: "M20 12a8 8 0 1 1-2.5-5.8L20 8.5M20 4v4.5h-4.5",
  search: "M11 4a7 7 0 1 0 0 14 7 7 0 0 0 0-14M16 16l5 5",
  send: "M21 3L3 10l7 4 4 7zM10 14l5-5",
  signal:
    "M12 11a1 1 0 1 0 0 2 1 1 0 0 0 0-2M8 8a5.7 5.7 0 0 0 0 8M16 8a5.7 5.7 0 0 1 0 8M5 5a10 10 0 0 0 0 14M19 5a10 10 0 0 1 0 14",
  stock: "M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z",
  tablet: "M3 5h18v14H3zM17.5 11v2",
  truck: "M2 6h12v10H2zM14 9h4.5l3.5 4v3h-8M6.5 16a2 2 0 1 0 0 4 2 2 0 0 0 0-4M17.5 16a2 2 0 1 0 0 4 2 2 0 0 0 0-4",
  upload: "M12 16V5M7 9.5l5-5 5 5M4 20h16",
};

/** @typedef {keyof typeof PATHS} IconName */

/**
 * A decoration in the colour and size of the text around it. Screen readers skip it.
 *
 * @param {IconName} name
 */
export function icon(name) {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("class", "icon");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return svg;
}
