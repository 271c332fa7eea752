// Unpacks what html.rs packed.

/**
 * @typedef {{index: number, platform: string, release: string, series: string}} Column
 * @typedef {{since: string, diff: string}} Change
 * @typedef {{outcome: string, oracle: string, route: string, message: string, detail: string,
 *   answer?: string, line?: number, baseline?: boolean, change?: Change}} Result
 * @typedef {{id: string, area: string, title: string, file: string, rules: string[], source: string,
 *   tree: string, haystack: string, cells: (Result[] | undefined)[]}} Case
 *   A cell holds several results, the worst first, if merged runs overlap.
 */

const packed = JSON.parse(document.getElementById("data").textContent);

/** What the cases are: "cases", "projects", the lookups of one "project", or the checks of a "package". */
const kind = packed.runs[0]?.kind ?? "cases";

/** @type {Map<string, {rank: number, meaning: string, fails: boolean}>} */
const outcomes = new Map(packed.outcomes.map((outcome, rank) => [outcome.word, { ...outcome, rank }]));
/** @type {(result: {outcome: string}) => number} */
const rank = (result) => outcomes.get(result.outcome).rank;
/** @type {(result: {outcome: string}) => boolean} */
const fails = (result) => outcomes.get(result.outcome).fails;

/** @type {Column[]} */
const columns = packed.columns.map(([platform, release], index) => {
  return { index, platform, release, series: release.split(".", 2).join(".") };
});
const platforms = [...new Set(columns.map((column) => column.platform))];
const releases = [...new Set(columns.map((column) => column.release))];
releases.sort((a, b) => a.localeCompare(b, "en", { numeric: true }));

/** @type {Case[]} */
const cases = packed.cases.map((row) => {
  const [title, file, source, tree] = [row.title, row.file, row.source, row.tree].map((at) => packed.texts[at]);
  const haystack = [row.id, title, ...row.rules, source].join("\n").toLowerCase();
  return { ...row, title, file, source, tree, haystack, cells: unpackSpans(row.spans) };
});

/** @type {(spans: object[]) => (Result[] | undefined)[]} */
function unpackSpans(spans) {
  const cells = new Array(columns.length);
  for (const span of spans) {
    const [message, detail, answer] = [span.message, span.detail, span.answer].map((at) => packed.texts[at]);
    const change = span.change && { since: span.change.since, diff: packed.texts[span.change.diff] };
    const unchanged = { ...span, message, detail, answer, change: undefined };
    for (let offset = 0; offset < span.length; offset++) {
      const cell = (cells[span.column + offset] ??= []);
      cell.push(offset === 0 ? { ...unchanged, change } : unchanged);
      cell.sort((a, b) => rank(b) - rank(a));
    }
  }
  return cells;
}

/** How CMake's answer changed on the way to this cell. @type {(cell?: Result[]) => Change | undefined} */
const changeAt = (cell) => cell?.find((result) => result.change)?.change;

/** How many results and problems have each outcome. @type {Map<string, number>} */
const totals = new Map([...outcomes.keys()].map((word) => [word, 0]));
const judgedSpans = packed.cases.flatMap((row) => row.spans).filter((span) => !span.baseline);
for (const { outcome, length = 1 } of [...judgedSpans, ...packed.problems]) {
  totals.set(outcome, totals.get(outcome) + length);
}

/** @type {<T>(items: T[], keyOf: (item: T) => string) => Map<string, T[]>} */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

const casesOfRule = groupBy(cases.flatMap((it) => it.rules.map((rule) => ({ rule, it }))), (use) => use.rule);

/** @type {(result: Result) => string} */
function provenance({ oracle, route }) {
  const how = { wine: "under Wine", "darwin-target": "on Linux with a Darwin target" }[route] ?? "natively";
  return oracle === "live" ? `Real CMake, run ${how}` : `Golden of real CMake, run ${how}`;
}
