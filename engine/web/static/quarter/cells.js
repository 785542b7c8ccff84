// The panel beside the returns: a cell with its adjustments and comments, and the steps behind it.
import { all, element, guarded, on, one, problemList } from "../page.js";
import { part, put, show, work } from "../server.js";
import { packPath, showQuarter, takeClose, whileOpen } from "./page.js";

const panel = one("#explained");
// The cell, and then each step that was followed from it.
let way = [];
let isSaving = false;
// By book, the adjustments and comments that wait to be saved together, each with its `words`.
const waiting = JSON.parse(sessionStorage.getItem("remarks")) ?? {};
const ownWaiting = () => waiting[one("#pack").dataset.book] ?? [];

const cellAt = (name) => one(`#pack [data-cell="${CSS.escape(name)}"]`);
const packName = () => one("#pack").dataset.name;

export function leaveCell() {
  way = [];
  panel.hidden = true;
  for (const cell of all("#pack .chosen")) cell.classList.remove("chosen");
}

export function showWaiting(list = ownWaiting()) {
  waiting[one("#pack").dataset.book] = list;
  sessionStorage.setItem("remarks", JSON.stringify(waiting));
  const button = (words, action, ariaLabel = null) => element("button", { onclick: guarded(action), ariaLabel }, words);
  const line = (remark) => element("li", {}, `${remark.words} `, button("Undo", () => showWaiting(list.filter((other) => other !== remark)), `Undo ${remark.words}`));
  one("#waiting").hidden = !list.length;
  put(one("#waiting"), element("strong", {}, "Not saved yet, and not in the figures below:"), element("ul", {}, ...list.map(line)),
    button("Save them and close again", () => saveRemarks(list)));
}

async function saveRemarks(list) {
  const remarks = list.map(({ words, ...remark }) => remark);
  await save("Saving", "remarks", { remarks }, () => showWaiting(ownWaiting().filter((remark) => !list.includes(remark))));
}

async function go(steps, terms) {
  const query = `address=${part(steps.at(-1))}${terms ? `&terms=${terms}` : ""}`;
  const path = `${packPath()}/${steps.length > 1 ? "step" : "cell"}?${query}`;
  if (!await whileOpen(packName(), () => show(one("#explanation"), path))) return;
  leaveCell();
  way = steps;
  put(one("#cell-refused"));
  for (const field of all('[name="author"]', panel)) field.value = localStorage.getItem("author") ?? "";
  one("#step-back").hidden = way.length < 2;
  panel.hidden = false;
  panel.scrollTop = 0;
  panel.focus({ preventScroll: true });
  const cell = cellAt(way[0]);
  cell?.classList.add("chosen");
  if (way.length < 2) cell?.scrollIntoView({ block: "nearest", inline: "nearest" });
}

// The book is closed again, and the same cell is shown in the new pack.
async function save(title, route, body, saved = () => {}) {
  if (isSaving) return;
  let task;
  isSaving = true;
  put(one("#cell-refused"));
  try {
    await whileOpen(packName(), async () => { task = await work(title, `${packPath()}/${route}`, body); });
    if (task?.state === "failed") throw task;
  } catch (error) {
    if (!error.problems) throw error;
    await showQuarter();
    const problems = [...error.problems, { message: "nothing was saved." }];
    if (panel.hidden) throw { problems };
    panel.scrollTop = 0;
    return put(one("#cell-refused"), problemList(problems, false));
  } finally {
    isSaving = false;
  }
  if (task?.state !== "done") return;
  saved();
  const [top, left] = [scrollY, panel.hidden ? null : way[0]];
  await takeClose(task);
  scrollTo(0, top);
  if (left) await go([left]);
}

function leave() {
  const cell = cellAt(way[0]);
  leaveCell();
  cell?.querySelector("a")?.focus();
}

export function handleCells() {
  one("#page-quarter").addEventListener("click", guarded((event) => {
    const { target } = event;
    const [, kind, address] = decodeURIComponent(target.closest("a")?.hash ?? "").match(/^#(cell|step)-(.*)/) ?? [];
    const cell = kind === "cell" ? address : target.closest("[data-cell]")?.dataset.cell;
    if (!cell && !kind) return null;
    event.preventDefault();
    event.stopPropagation();
    return go(cell ? [cell] : [...way, address]);
  }));
  on("#explained", "click", ({ target: { id, dataset: { withdraw, position, terms } } }) => {
    if (withdraw) return save(`Taking back the ${withdraw}`, "withdrawals", { cell: way[0], kind: withdraw, position: Number(position) });
    if (terms) return go(way.length > 1 ? way : [...way, one("[data-step]", panel).dataset.step], terms);
    if (id === "step-back") return go(way.slice(0, -1));
    return id === "leave-cell" && leave();
  });
  on("#explained", "submit", ({ submitter, target: { dataset: { label }, elements: { amount, text, author } } }) => {
    localStorage.setItem("author", author.value);
    const scaled = (scale) => scale === 1 ? amount.valueAsNumber : Number((amount.valueAsNumber / scale).toPrecision(15));
    const remark = { cell: way[0], amount: amount ? scaled(Number(amount.dataset.scale)) : null, text: text.value, author: author.value };
    const list = [...ownWaiting(), { ...remark, words: `${label}: ${amount ? `${amount.value}, ` : ""}${text.value}` }];
    if (submitter?.name !== "later") return saveRemarks(list);
    showWaiting(list);
    return leave();
  });
  addEventListener("keydown", ({ key }) => key === "Escape" && !panel.hidden && leave());
}
