// The simulator against simjs, a bare recursion and an earlier build, and the solver's largest cases.
/* global Sim */

/** @typedef {import("./page.js").Row} Row */
/** @typedef {import("@playwright/test").Browser} Browser */
/** @typedef {import("@playwright/test").Page} Page */

const ROUNDS = 5;
const MM1 = { model: "M/M/1", lambda: 0.8, mu: 1 };
const MM10 = { model: "M/M/10", lambda: 8, mu: 1 };
const STAGE = { model: "M/M/1", mu: 1 };
const GENERAL = { model: "M/M/2/PR", lambda: 1.9, mu: 1, renegeRate: 0.1, classes: [{ share: 0.3 }, { share: 0.7 }] };

/** @type {[string, object, number][]} Name, queue, and the multiple of simjs to reach. */
const SIMULATIONS = [
  ["M/M/1, ρ = 0.8", MM1, 25],
  ["M/M/10, ρ = 0.8", MM10, 15],
  ["priorities with reneging", GENERAL, 8],
];
/** @type {[string, object, number][]} Name, queue, and the multiple of the baseline's speed to reach. */
const AGAINST_BASELINE = [
  ["M/M/1", MM1, 1],
  ["M/M/10", MM10, 1],
  ["M/M/10/10", { model: "M/M/10/10", lambda: 8, mu: 1 }, 1.5],
  ["three M/M/1 in series", { model: "network", stages: [MM1, STAGE, STAGE] }, 1.5],
];
const LARGEST = [
  { model: "M/M/100000/1000000", lambda: 100000, mu: 1 },
  { model: "M/M/100000/1000000/1000000", lambda: 0.2, mu: 1 },
];

/**
 * Runs in the page: M/M/1 as simjs's own interface has it, with the facility's statistics.
 * @param {number} customers
 * @returns {{seconds: number, W: number}}
 */
function runSimjs(customers) {
  const [sim, random, server] = [new Sim.Sim(), new Sim.Random(1), new Sim.Facility("server")];
  let left = customers;
  class Source extends Sim.Entity {
    start() {
      this.useFacility(server, random.exponential(1));
      if (--left > 0) this.setTimer(random.exponential(0.8)).done(this.start, this);
    }
  }
  const began = performance.now();
  sim.addEntity(Source);
  sim.simulate(Infinity);
  return { seconds: (performance.now() - began) / 1000, W: server.systemStats().durationSeries.average() };
}

/**
 * Runs in the page.
 * @param {[string, unknown[]]} call A function of window.queuelab, and its arguments.
 * @returns {number} Seconds.
 */
function timeCall([name, parameters]) {
  const began = performance.now();
  (queuelab[name] ?? queuelab[Symbol.for(name)])(...parameters);
  return (performance.now() - began) / 1000;
}

/** @param {number[]} values @returns {number} */
export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** @param {Browser} browser @param {string} site @returns {Promise<Page>} */
export async function openApp(browser, site) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(`${site}#/progress`);
  await page.waitForSelector("main");
  return page;
}

/**
 * The builds take turns. A machine's speed drifts, so each round is compared only with its neighbour.
 * @param {Page} page @param {Page} baseline @returns {Promise<Row[]>}
 */
async function compareWithBaseline(page, baseline) {
  const rows = [];
  for (const [name, queue, target] of AGAINST_BASELINE) {
    /** @param {Page} build */
    const speed = async (build) => 3 / (await build.evaluate(timeCall, ["simulate", [queue, { customers: 3e6, seed: 1 }]]));
    const speeds = [];
    const ratios = [];
    for (let round = 0; round < 5 * ROUNDS; round++) {
      const now = await speed(page);
      speeds.push(now);
      ratios.push(now / (await speed(baseline)));
    }
    const measured = `${median(speeds).toFixed(1)} M/s, ${median(ratios).toFixed(2)}× the baseline`;
    rows.push({ what: `${name}, against the baseline`, measured, target: `${target}×` });
  }
  return rows;
}

/**
 * @param {Browser} browser
 * @param {string} site
 * @param {string} [baselineSite] An earlier build to compare with. Without it, those rows are left out.
 * @returns {Promise<Row[]>}
 */
export async function measureComputing(browser, site, baselineSite) {
  const page = await openApp(browser, site);
  await page.addScriptTag({ path: "node_modules/simjs/sim.js" });
  /** @param {string} name @param {unknown[]} parameters */
  const time = (name, ...parameters) => page.evaluate(timeCall, [name, parameters]);
  /** @type {(() => Promise<number>)[]} Each gives millions of customers a second. */
  const contenders = [
    async () => {
      const { seconds, W } = await page.evaluate(runSimjs, 1e6);
      if (Math.abs(W - 5) > 0.3) throw new Error(`simjs gave W = ${W}, so it is not running the same queue`);
      return 1 / seconds;
    },
    async () => 2e7 / 1e6 / (await time("benchmark floor", 0.8, 1, 2e7)),
    ...SIMULATIONS.map(([, queue]) => async () => 1e7 / 1e6 / (await time("simulate", queue, { customers: 1e7, seed: 1 }))),
  ];
  const speeds = contenders.map(() => /** @type {number[]} */ ([]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, run] of contenders.entries()) speeds[at].push(await run());
  }
  const [simjs, floor, ...ours] = speeds.map(median);
  /** @param {number} speed */
  const rate = (speed) => `${speed.toFixed(1)} M/s, ${(speed / simjs).toFixed(1)}× simjs`;
  const rows = [
    { what: "simjs 2.0.3, M/M/1", measured: `${simjs.toFixed(2)} M/s`, target: "" },
    { what: "bare Lindley recursion", measured: rate(floor), target: "" },
    ...SIMULATIONS.map(([what, , target], at) => ({ what, measured: rate(ours[at]), target: `${target}×` })),
  ];
  if (baselineSite) {
    const baseline = await openApp(browser, baselineSite);
    rows.push(...(await compareWithBaseline(page, baseline)));
    await baseline.close();
  }
  for (const queue of LARGEST) {
    const times = [];
    for (let round = 0; round < ROUNDS; round++) times.push(1000 * (await time("solve", queue)));
    rows.push({ what: `solve ${queue.model}`, measured: `${median(times).toFixed(0)} ms (first: ${times[0].toFixed(0)} ms)`, target: "50 ms" });
  }
  await page.close();
  return rows;
}
