// A project's lookups: what changes first, with the answers side by side.

/** @typedef {{it: Case, release: string, result: Result, before?: {release: string, result: Result}}} Step */

const CONFIGURE = "configure";
const LABELS = { where: "Where", why: "Why", cure: "To keep the old answer" };

/** @type {() => string} */
function projectScope() {
  const { subject, releases: asked } = packed.runs[0] ?? { releases: [] };
  const lookups = count(cases.filter((it) => it.id !== CONFIGURE).length, "lookup");
  return `${lookups} from CMake ${asked[0]} to ${asked.at(-1)}, of the project in ${subject}`;
}

/**
 * Each result of a lookup beside the one before it, in the order in which the releases were compared.
 * @type {(it: Case) => Step[]}
 */
function steps(it) {
  const ofColumn = ({ index, release }) => (it.cells[index] ?? []).map((result) => ({ release, result }));
  const results = columns.flatMap(ofColumn);
  results.sort((a, b) => Number(Boolean(b.result.baseline)) - Number(Boolean(a.result.baseline)));
  return results.map((own, at) => ({ it, ...own, before: results[at - 1] })).filter((step) => !step.result.baseline);
}

/** @type {(chosen: Case[]) => HTMLElement | undefined} */
function lookupsView(chosen) {
  const changed = chosen.flatMap(steps).filter((step) => fails(step.result));
  changed.sort((a, b) => releases.indexOf(a.release) - releases.indexOf(b.release));
  const stays = (it) => it.id !== CONFIGURE && !changed.some((step) => step.it === it);
  const others = chosen.filter(stays).map((it) => steps(it).at(-1));
  const having = (test) => others.filter((step) => test(step.result));
  const groups = [
    ...groupBy(changed, (step) => `Changes in CMake ${step.release}`),
    ["Not reached on both sides", having((result) => result.outcome === "skip")],
    ["The same, by another route", having((result) => result.outcome !== "skip" && result.message)],
    ["The same", having((result) => result.outcome !== "skip" && !result.message)],
  ].filter(([, members]) => members.length > 0);
  const sections = groups.map(([title, members]) => [
    h("h2", {}, title, h("small", {}, figure(members.length))),
    members.map(lookup),
  ]);
  return groups.length > 0 ? h("div", { class: "list" }, sections) : undefined;
}

/** @type {(step: Step) => HTMLElement} */
function lookup({ it, release, result, before }) {
  const side = (name, own, other, mark) => {
    const shared = new Set((other ?? own).split("\n"));
    const classOf = (line) => (shared.has(line) || !fails(result) ? undefined : mark);
    return h("div", {}, h("h3", {}, name), lines(own, classOf));
  };
  const [old, answer] = [before?.result.answer, result.answer ?? ""];
  const sides =
    old === undefined || old === answer
      ? side(`CMake ${release}`, answer)
      : [side(`CMake ${before.release}`, old, answer, "removed"), side(`CMake ${release}`, answer, old, "added")];
  const advice = [...result.detail.matchAll(/^(where|why|cure): (.*)$/gm)].map(([, label, text]) =>
    h("p", {}, h("b", {}, `${it.id === CONFIGURE && label === "cure" ? "Cure" : LABELS[label]}: `), text),
  );
  const place = h("code", { class: "dim" }, `${it.file}:${result.line}`);
  return h(
    "details",
    { class: "lookup", open: fails(result) ? "" : undefined },
    h("summary", {}, swatch(result.outcome), place, h("code", {}, it.title)),
    result.message && h("p", {}, result.message),
    h("div", { class: "sides" }, sides),
    advice,
  );
}
