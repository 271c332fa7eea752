// Real projects: one project's lookups, or many projects and locks with their changes grouped by cause.
// These views read the cases as the JSON report has them.

/**
 * @typedef {{where?: string, cause?: string, why?: string, tried?: string[], see?: string[], cure?: {text: string}}} Advice
 * @typedef {Advice & {title: string, file: string, line: number, message: string, diff: string}} ProjectChange
 * @typedef {{release: string, outcome: string, message?: string, detail?: string, side?: string, line?: number,
 *   answer?: number, baseline?: boolean, changes?: ProjectChange[], warnings?: string[], notes?: string[]}} Judgement
 * @typedef {{id: string, title: string, file: string, answers: string[], results: Judgement[], standing: string,
 *   is_lookup: boolean}} Project
 */

const STANDINGS = {
  changed: "Changed",
  follows: "Changed as a result",
  ignored: "Ignored",
  same: "The same",
  unreached: "Not reached on both sides",
};

/** @type {(it: Project) => Judgement[]} */
const judged = (it) => it.results.filter((result) => !result.baseline);

/** @type {(result: Judgement) => string} */
const sideOf = (result) => result.side ?? `CMake ${result.release}`;

/** @type {(matches: (text: string) => boolean) => Project[]} */
const chosenProjects = (matches) => packed.projects.filter((it) => matches(JSON.stringify(Object.values(it)).toLowerCase()));

/** @type {() => string} */
function projectScope() {
  const sides = new Set(packed.projects.flatMap((it) => it.results.map(sideOf)));
  return `${[...sides].join(" → ")}, on the project in ${packed.runs[0]?.subject}`;
}

/** @type {(title: string, members: unknown[]) => unknown} */
const group = (title, members) => members.length > 0 && [h("h2", {}, title, h("small", {}, figure(members.length))), members];

/** @type {(sections: unknown[]) => HTMLElement | undefined} */
const list = (sections) => (sections.some(Boolean) ? h("div", { class: "list" }, sections) : undefined);

/** @type {(open: boolean, outcome: string, place: string, title: string, ...body: unknown[]) => HTMLElement} */
function card(open, outcome, place, title, ...body) {
  const summary = h("summary", {}, swatch(outcome), place && h("code", { class: "dim" }, place), h("code", {}, title));
  return h("details", { class: "lookup", open: open ? "" : undefined }, summary, body);
}

/** @type {(label: string, text?: string) => unknown} */
const labelled = (label, text) => text && h("p", { class: "advice" }, h("b", {}, `${label}: `), text);

/** @type {(advice: Advice) => unknown[]} */
function adviceOf({ where, why, tried, see = [], cure }) {
  const unknown = tried && `no cause was found. These were tried: ${tried.join("; ")}`;
  return [labelled("Where", where), labelled("Why", why ?? unknown), see.map((it) => labelled("See", it)), labelled("Tried cure", cure?.text)];
}

/** @type {(change: ProjectChange) => unknown[]} */
const changeOf = (change) => [h("p", {}, change.message), change.diff && h("div", {}, diff(change.diff)), adviceOf(change)];

/** An error has no `changes`, and nor has a report of an earlier cmconform. @type {(result: Judgement) => unknown[]} */
const withoutChanges = ({ message, detail }) => [message && h("p", {}, message), detail && h("div", {}, diff(detail))];

/** Each warning and note once. @type {(results: Judgement[]) => unknown[]} */
function remarks(results) {
  const distinct = (field) => [...new Set(results.flatMap((result) => result[field] ?? []))];
  return [distinct("warnings").map((it) => labelled("Warning", it)), distinct("notes").map((it) => labelled("Note", it))].flat();
}

/** @type {(matches: (text: string) => boolean) => HTMLElement | undefined} */
function lookupsView(matches) {
  const chosen = chosenProjects(matches);
  const others = chosen.filter((it) => !it.is_lookup && it.standing === "changed");
  const having = (standing) => chosen.filter((it) => it.is_lookup && it.standing === standing).map(lookup);
  const [changed, ...rest] = Object.entries(STANDINGS).map(([standing, title]) => group(title, having(standing)));
  const said = remarks(chosen.flatMap(judged));
  return list([changed, group("The configure and the build", others.map(lookup)), group("Warnings and notes", said), ...rest]);
}

/** @type {(it: Project) => HTMLElement} */
function lookup(it) {
  const failed = judged(it).filter(fails);
  const shown = failed.at(-1) ?? it.results.at(-1);
  const told = failed.flatMap((result) => result.changes ?? []);
  const answers = it.results.filter((result, at) => result.answer !== it.results[at - 1]?.answer && it.answers[result.answer]);
  const side = (result) => h("div", {}, h("h3", {}, answers.length > 1 ? sideOf(result) : "Answer"), lines(it.answers[result.answer]));
  const body = told.length > 0 ? told.map(changeOf) : withoutChanges(shown);
  return card(failed.length > 0, shown.outcome, `${it.file}:${shown.line}`, it.title, body, h("div", { class: "sides" }, answers.map(side)));
}

/** @type {(matches: (text: string) => boolean) => HTMLElement | undefined} */
function projectsView(matches) {
  const outcome = state.get("outcome");
  const results = chosenProjects(matches).flatMap((it) => judged(it).map((result) => ({ it, result })));
  const chosen = results.filter(({ result }) => !outcome || result.outcome === outcome);
  const causes = packed.causes.filter((own) => chosen.some(({ it }) => own.projects.includes(it.id)));
  const byOutcome = [...groupBy(chosen, ({ result }) => result.outcome)].sort(([a], [b]) => rank({ outcome: b }) - rank({ outcome: a }));
  return list([
    packed.projects.length > 1 && group("Causes", causes.map(cause)),
    ...byOutcome.map(([word, members]) => group(word, members.map(project))),
  ]);
}

/** @type {(group: {cause?: string, projects: string[], example: [string, Advice]}) => HTMLElement} */
function cause({ cause: name, projects, example: [id, { why, cure }] }) {
  const link = (search) => h("button", { class: "link", onclick: () => showProject(search) }, search);
  const title = `${name ?? "No known cause"}: ${count(projects.length, "project")}`;
  const advice = name && adviceOf({ why: why && projects.length > 1 ? `in ${id}, ${why}` : why, cure });
  return card(true, "differ", "", title, h("p", { class: "names" }, projects.map(link)), advice);
}

/** @type {(id: string) => void} */
function showProject(id) {
  search.value = id;
  filter({ search: id });
}

/** @type {(entry: {it: Project, result: Judgement}) => HTMLElement} */
function project({ it, result }) {
  const change = (own) => card(true, result.outcome, `${own.file}:${own.line}`, own.title, changeOf(own));
  const body = result.changes ? h("div", {}, result.changes.map(change)) : withoutChanges(result);
  const isOpen = fails(result) && (state.has("search") || packed.projects.length <= FEW_PROJECTS);
  return card(isOpen, result.outcome, sideOf(result), it.id, body, remarks([result]));
}
