// Step 3: the rules, and a draft of changes to them.
import { handleApprovals, showApproval } from "./approval.js";
import { areAlike, markCases, merged, showCases, typedCases, usualCases } from "./cases.js";
import { all, element, guarded, hint, on, one, problemList } from "./page.js";
import { rowChange } from "./rows.js";
import { abandon, api, download, part, put, show, upload, work } from "./server.js";
import { currentRun, refresh, ruleSet, settings } from "./settings.js";

const TYPING_PAUSE = 200;
const PREVIEW = "Trying the draft";
const KINDS = ["values", "rows", "formulas"];
const rules = one("#rules");
const saveForm = one("#save");
// One draft per rule set and method, which lasts as long as the tab. Each of its changes has `words`, a `reference`,
// a start date `from`, and what it asks of the server under the names in KINDS.
const drafts = JSON.parse(sessionStorage.getItem("changes")) ?? {};
const keep = () => sessionStorage.setItem("changes", JSON.stringify(drafts));
const draftKey = () => `${settings.rules} ${settings.method}`;
const draft = () => drafts[draftKey()] ??= { changes: {} };
const changes = () => Object.entries(draft().changes);
const fieldName = ({ parameter, start }) => start ? `${parameter} from ${start}` : parameter;
export const hasDraft = () => changes().length > 0;
let timer;

const body = () => Object.fromEntries(KINDS.map((kind) => [kind, changes().flatMap(([field, change]) => (change[kind] ?? []).map((asked) =>
  ({ ...asked, field, reference: change.reference ?? "", start: change.from?.trim() || asked.start || null })))]));
// A reference moves no figure.
const tried = () => Object.fromEntries(Object.entries(body()).map(([kind, own]) => [kind, own.map((one) => ({ ...one, reference: "" }))]));

export async function showRules() {
  put(one("#effect"), ...(hasDraft() ? [hint("Calculating…")] : []));
  const key = `${draftKey()} ${ruleSet().revision}`;
  if (rules.dataset.key !== key) {
    const [search, opened] = [one("#rule-search")?.value, all(".topic[open] > summary", rules).map((one) => one.textContent)];
    rules.dataset.key = "";
    put(rules, hint("Typesetting…"));
    await show(rules, `/rule-sets/${part(settings.rules)}/rules?method=${part(settings.method)}`);
    rules.dataset.key = key;
    for (const topic of all(".topic", rules)) topic.open ||= opened.includes(one("summary", topic).textContent);
    if (search) narrow(one("#rule-search").value = search);
    proposeName();
  }
  fillFields();
  for (const editor of all(".editor", rules)) fillEditor(editor);
  listChanges();
  await Promise.all([showSeal(), tryDraft()]);
}

async function showSeal() {
  const { name, shipped, revision, rule_set } = ruleSet();
  const holder = one("#rule-seal");
  holder.hidden = shipped || !rule_set;
  if (holder.hidden) return;
  await showApproval(one("#rule-approval"), `/rule-sets/${part(name)}`, revision);
  const state = one(".good", holder) ? "approved" : one(".seal", holder) ? "sealed, not approved" : "not sealed";
  one("summary", holder).textContent = `Seal and approval: version ${rule_set.version} is ${state}`;
}

function proposeName() {
  const { name, shipped, rule_set } = ruleSet();
  const isOwn = !shipped && !name.includes(".");
  saveForm.elements.name.value = isOwn ? name : "";
  saveForm.author.value = localStorage.getItem("author") ?? "";
  saveForm.version.value = isOwn ? rule_set.version.replace(/\d+(?=\D*$)/, (last) => Number(last) + 1) : "1";
}

function narrow(text) {
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  for (const definition of all(".definition", rules)) {
    const said = all("header, .remark", definition).map((one) => one.textContent).join(" ").toLowerCase();
    definition.hidden = !words.every((word) => said.includes(word));
  }
  for (const topic of all(".topic", rules)) {
    topic.hidden = !one(".definition:not([hidden])", topic);
    topic.open = words.length > 0;
  }
  one("#rule-count").textContent = words.length ? `${all(".definition:not([hidden])", rules).length} found` : "";
}

function fillFields() {
  const own = draft().changes;
  for (const field of all("[data-parameter]", rules)) {
    const { parameter, mirror, start, usual } = field.dataset;
    const change = own[fieldName({ parameter, start })] ?? own[fieldName({ parameter: mirror, start })];
    if (field !== document.activeElement) field.value = change?.values[0].value ?? usual;
    field.classList.toggle("changed", !!change);
  }
}

function fillEditor(editor) {
  const change = draft().changes[editor.dataset.path];
  if (change || editor.open || one(".case", editor)) showCases(editor, change?.cases ?? usualCases(editor));
  if (change) editor.open = true;
}

function listChanges() {
  const asked = (name, change, key, words, placeholder) => element("label", {}, words, element("input", {
    value: change[key] ?? "", placeholder, autocomplete: "off", ariaLabel: `${words}: ${change.words}`,
    oninput: ({ target }) => {
      change[key] = target.value;
      keep();
      if (key === "from") tryLater();
    },
  }));
  one("#changes").replaceChildren(...changes().map(([name, change]) => {
    const undo = () => {
      record(name, null);
      all(".editor", rules).filter((editor) => editor.dataset.path === name).forEach(fillEditor);
      one("#rule-search").focus({ preventScroll: true });
    };
    return element("li", {}, element("span", {}, change.words), element("button", { onclick: undo, ariaLabel: `Undo ${change.words}` }, "Undo"),
      element("div", { className: "pair" }, asked(name, change, "reference", "Paragraph", "as below"),
        asked(name, change, "from", "Applies from", change.values?.[0]?.start || "at once")));
  }));
  saveForm.hidden = !hasDraft();
}

function tryLater() {
  put(one("#saved"));
  abandon(PREVIEW);
  one("#effect").classList.add("stale");
  clearTimeout(timer);
  timer = setTimeout(guarded(tryDraft), TYPING_PAUSE);
}

function store(name, change) {
  if (!hasDraft()) draft().revision = one("[data-revision]", rules).dataset.revision;
  const { reference, from } = draft().changes[name] ?? {};
  if (change) draft().changes[name] = { reference, from, ...change };
  else delete draft().changes[name];
}

function changed() {
  keep();
  fillFields();
  listChanges();
  tryLater();
}

function record(name, change) {
  store(name, change);
  changed();
}

function recordCases(editor, cases) {
  const [{ path, title }, usual] = [editor.dataset, usualCases(editor)];
  const asked = "label" in cases[0] ? { path, cases } : { path, formula: cases[0].then };
  record(path, !areAlike(cases, usual) && { words: `${title}: a new formula`, formulas: [asked], cases, usual });
}

function edited(field) {
  const editor = field.closest(".editor");
  if (editor) {
    markCases(editor);
    recordCases(editor, typedCases(editor));
  } else if (field.dataset.parameter) {
    const { parameter, mirror, start, usual, words } = field.dataset;
    if (mirror && mirror !== parameter) delete draft().changes[fieldName({ parameter: mirror, start })];
    const change = { words: `${words}: ${usual.slice(0, 40)} → ${field.value.slice(0, 40)}`, values: [{ parameter, value: field.value, start }] };
    record(fieldName({ parameter, start }), field.value.trim() !== usual && change);
  }
}

// Each problem also stands beside the field that it is about.
function mark(problems) {
  all(".problems", rules).forEach((list) => list.remove());
  all(".typeset", rules).forEach((place) => place.replaceChildren());
  const about = (name) => problems.filter(({ place }) => place?.file === name);
  for (const field of all("[data-parameter]", rules)) {
    const own = about(fieldName(field.dataset));
    field.ariaInvalid = own.length ? "true" : null;
    if (own.length) field.closest(".scroll, label, p").after(problemList(own, false));
  }
  for (const editor of all(".editor[open]", rules)) {
    const own = about(editor.dataset.path);
    for (const field of all("input, textarea", editor)) field.ariaInvalid = own.length && field.classList.contains("changed") ? "true" : null;
    if (own.length) one(".case-list", editor).after(problemList(own, false));
  }
}

async function tryDraft() {
  const effect = one("#effect");
  const settle = (...children) => { mark([]); put(effect, ...children); };
  if (!hasDraft()) {
    abandon(PREVIEW);
    settle(hint("Change a value, a table or a formula, and its effect on your book appears here. Nothing is kept until you save."));
  } else {
    const [asked, run] = [JSON.stringify(tried()), await currentRun()];
    if (run?.state !== "done") {
      settle(hint("The effect needs a book that can be valued. The draft is checked when you save it.", "files", "See the files."));
    } else {
      const task = await work(PREVIEW, `/runs/${run.id}/previews`, tried());
      if (task.problems.some(({ code }) => code === "stale")) return refresh().then(showRules);
      await show(effect, `/tasks/${task.id}`);
      mark(task.problems);
      for (const set of all("template", effect)) one(`[data-path="${set.dataset.path}"] .typeset`, rules)?.append(set.content);
    }
    if (asked !== JSON.stringify(tried())) return;
  }
  effect.classList.remove("stale");
}

// Of a formula, only the parts that were typed here go onto the new version.
function carryOver() {
  const lost = [];
  for (const field of all("[data-parameter].changed", rules)) edited(field);
  for (const [path, { cases, usual }] of changes().filter(([, change]) => change.cases)) {
    const editor = all(".editor", rules).find((one) => one.dataset.path === path);
    const both = editor && merged(usual, cases, usualCases(editor));
    if (both) recordCases(editor, both);
    else record(path, null);
    if (editor) fillEditor(editor);
    const mine = cases.flatMap(Object.values).filter(Boolean).join("; ");
    if (!both) lost.push({ message: `${path.split(".").at(-1)} was changed there too, so yours was taken out.`, remedy: `It read: ${mine}` });
  }
  for (const [name, { words }] of changes().filter(([, change]) => change.isImported)) {
    record(name, null);
    lost.push({ message: `${words}: this came from a workbook, and was taken out.`, remedy: "Import the workbook again." });
  }
  put(one("#saved"), ...(lost.length ? [problemList(lost)] : []));
}

function discard() {
  put(one("#imported"));
  put(one("#saved"));
  delete drafts[draftKey()];
  keep();
}

// The workbook's edits join the draft, in place of those of an earlier import.
async function importWorkbook(file) {
  const found = await upload(`/rule-sets/${part(settings.rules)}/workbook?file=${part(file.name)}`, file);
  for (const [name] of changes().filter(([, change]) => change.isImported)) store(name, null);
  for (const [name, words] of Object.entries(found.told)) {
    const own = Object.fromEntries(KINDS.map((kind) => [kind, found[kind].filter(({ field }) => field === name)]));
    const [{ reference, start }] = Object.values(own).flat();
    store(name, { ...own, words, reference, from: start ?? "", isImported: true });
  }
  changed();
  const count = Object.keys(found.told).length;
  const said = count ? `${count} change${count > 1 ? "s" : ""} from ${file.name} joined your draft.` : `Nothing is changed in ${file.name}.`;
  put(one("#imported"), said);
}

rules.addEventListener("toggle", ({ target }) => target.matches(".editor[open]") && !one(".case", target) && fillEditor(target), true);
on("#rules", "submit", ({ target }) => {
  record(...rowChange(target, target.dataset.action));
  target.reset();
  const holder = target.closest("details");
  holder.open = false;
  one("summary", holder).focus();
});
handleApprovals(one("#rule-seal"), showRules);
on("#export", "click", () => download(`/rule-sets/${part(settings.rules)}/workbook`, `${settings.rules}.xlsx`));
on("#import", "change", async ({ target }) => {
  const [file] = target.files;
  target.value = "";
  put(one("#imported"));
  if (file) await importWorkbook(file);
});
on("#rules", "input", ({ target }) => target.id === "rule-search" ? narrow(target.value) : edited(target));
on("#discard", "click", () => confirm("Discard all changes of this draft?") && (discard(), showRules()));
on("#save", "submit", async () => {
  const { name, ...stated } = Object.fromEntries(new FormData(saveForm));
  const base = settings.rules;
  localStorage.setItem("author", stated.author);
  try {
    await api("PUT", `/rule-sets/${part(name)}`, { ...stated, ...body(), base, method: settings.method, revision: draft().revision });
  } catch (error) {
    if (!error.problems) throw error;
    mark(error.problems);
    put(one("#saved"), problemList(error.problems));
    await refresh();
    if (draft().revision !== ruleSet().revision) {
      const carry = guarded(async () => {
        draft().revision = ruleSet().revision;
        await showRules();
        carryOver();
      });
      one("#saved").append(element("button", { onclick: carry }, "Put my changes on the new version"));
    }
    one("#saved").scrollIntoView({ block: "nearest" });
    return;
  }
  discard();
  saveForm.reset();
  await refresh({ rules: name });
  await showRules();
  put(one("#saved"), element("p", { className: "verdict good" }, `Saved as ${name}, version ${stated.version}. It is now the chosen rule set.`));
});
