/** @typedef {{p: number, shots: number, rate: number, low: number, high: number}} Sample */

/**
 * @typedef {object} Curve
 * @property {string} name that of its design, told apart from those of other designs
 * @property {string} noise
 * @property {number} colour differs from those of the other curves of its noise
 * @property {Sample[]} samples by rising p
 * @property {string} csv a heading, and then a row for each sample
 * @property {string} [design] its design's id
 * @property {string} [conditions] its noise, basis, rounds and decoder, in words
 * @property {import("../types.js").Command} [command] that of its last run
 */

const [COLOURS, DASHES] = [6, 3];

/** Returns the classes that colour a curve, and dash it once the colours run out. @param {number} colour */
export const seriesStyle = (colour) =>
  `series-${colour % COLOURS} dashes-${Math.floor(colour / COLOURS) % DASHES}`;

const [LEFT, TOP] = [42, 22];

/** @param {string} tag @param {Record<string, string | number>} attributes @param {(Node | string)[]} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

const short = (/** @type {number} */ value) => String(Number(value.toPrecision(3)));

/** @param {number} from @param {number} to @param {number} start @param {number} end */
function linearAxis(from, to, start, end) {
  const rough = (to - from || to || 1) / 5;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const first = Math.floor(from / step + 1e-9);
  const steps = Math.max(1, Math.ceil(to / step - 1e-9) - first);
  return {
    ticks: Array.from({ length: steps + 1 }, (_, i) => (first + i) * step),
    at: (/** @type {number} */ value) => start + ((end - start) * (value / step - first)) / steps,
  };
}

/** @param {number} least @param {number} start @param {number} end */
function logarithmicAxis(least, start, end) {
  const decades = Math.max(1, Math.ceil(-Math.log10(least)));
  return {
    ticks: Array.from({ length: decades + 1 }, (_, i) => 10 ** -i),
    at: (/** @type {number} */ value) =>
      end + (start - end) * Math.min(1, -Math.log10(value) / decades),
  };
}

/**
 * Draws curves with their confidence bands.
 *
 * @param {Curve[]} curves
 * @param {boolean} logarithmic
 * @param {number} width
 * @param {number} height
 */
export function drawChart(curves, logarithmic, width, height) {
  const [right, bottom] = [width - 20, height - 36];
  const all = curves.flatMap(({ samples }) => samples);
  const strengths = all.length > 0 ? all.map(({ p }) => p) : [0, 0.5];
  const x = linearAxis(Math.min(...strengths), Math.max(...strengths), LEFT, right);
  const measured = all.filter(({ shots }) => shots > 0);
  const y = logarithmic
    ? logarithmicAxis(
        Math.max(1e-10, Math.min(0.1, ...measured.map(({ rate, high }) => rate || high))),
        bottom,
        TOP,
      )
    : linearAxis(0, Math.max(0, ...measured.map(({ high }) => high)), bottom, TOP);

  const parts = [
    svg("text", { x: 0, y: 10 }, "Logical errors for each shot, with 95% bands"),
    svg(
      "text",
      { x: (LEFT + right) / 2, y: height - 4, "text-anchor": "middle" },
      "Strength of the noise, p",
    ),
  ];
  for (const tick of x.ticks) {
    parts.push(
      svg("line", { x1: x.at(tick), x2: x.at(tick), y1: TOP, y2: bottom }),
      svg("text", { x: x.at(tick), y: bottom + 15, "text-anchor": "middle" }, short(tick)),
    );
  }
  for (const tick of y.ticks) {
    const label = tick > 0 && tick < 0.001 ? tick.toExponential(0) : short(tick);
    parts.push(
      svg("line", { x1: LEFT, x2: right, y1: y.at(tick), y2: y.at(tick) }),
      svg("text", { x: LEFT - 6, y: y.at(tick) + 4, "text-anchor": "end" }, label),
    );
  }
  for (const { samples, colour } of curves) {
    const banded = samples.filter(({ shots }) => shots > 0);
    const dotted = banded.filter(({ rate }) => rate > 0 || !logarithmic);
    const trace = (/** @type {Sample[]} */ list, /** @type {"rate" | "low" | "high"} */ key) =>
      list.map((sample) => `${x.at(sample.p)},${y.at(sample[key])}`).join(" ");
    const dots = dotted.map(({ p, rate, low, high, shots }) => {
      const about = `p = ${short(p)}: ${short(rate)} (${short(low)} to ${short(high)}), ${shots} shots`;
      return svg("circle", { cx: x.at(p), cy: y.at(rate), r: 2.6 }, svg("title", {}, about));
    });
    const band = svg("polygon", {
      points: `${trace(banded, "low")} ${trace(banded.toReversed(), "high")}`,
    });
    const line = svg("polyline", { points: trace(dotted, "rate") });
    parts.push(svg("g", { class: seriesStyle(colour) }, band, line, ...dots));
  }
  return parts;
}
