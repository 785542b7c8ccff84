// Step 6: close the quarter, read the pack, and approve it.
import { handleApprovals, showApproval } from "../approval.js";
import { all, element, fillSelect, guarded, hint, on, one } from "../page.js";
import { api, download, part, put, show, upload, work } from "../server.js";
import { book, keep, refresh, request, settings } from "../settings.js";
import { handleCells, leaveCell, showWaiting } from "./cells.js";

const form = one("#close");
const target = one("#pack");
let packs = [];
// The pack that the user asked for, and the book that was chosen then. Otherwise the book's latest is shown.
let asked = {};
let formKey = null;

const shown = () => packs.find(({ name }) => asked.book === settings.book && name === asked.name) ?? packs.find((one) => one.book === settings.book);
export const packPath = () => `/packs/${part(target.dataset.name)}`;
const described = ({ bank, as_of, book: from, author, created, has_approvals }) =>
  `${as_of}, ${bank || "no name"}: ${from ? `from ${from}` : "made elsewhere"}, by ${author} on ${created.slice(0, 16).replace("T", " ")} UTC${has_approvals ? ", with an approval" : ""}`;

export async function showQuarter() {
  packs = await api("GET", "/packs");
  const hasTables = !!book?.files.some(({ role }) => role === "table");
  one("#closing").hidden = !hasTables;
  put(one("#quarter-state"), ...(hasTables ? [] : [hint("There is no book yet.", "files", "Add files, or pick the example of a whole bank.")]));
  if (hasTables) await showForm();
  await showPack();
}

async function showForm() {
  const key = JSON.stringify([book, settings.rules]);
  const latest = packs.find((one) => one.book === settings.book);
  const isOtherBook = form.dataset.book !== book.id;
  if (key !== formKey) await show(one("#closing-book"), `/books/${part(book.id)}/quarter?rules=${part(settings.rules)}`);
  formKey = key;
  if (isOtherBook) put(one("#closed"));
  form.dataset.book = book.id;
  const { author, previous } = form.elements;
  author.value ||= localStorage.getItem("author") ?? "";
  const earlier = packs.filter(({ as_of }) => !settings.as_of || as_of < settings.as_of);
  const chosen = isOtherBook ? latest?.previous : previous.value;
  fillSelect(previous, [["", earlier.length ? "No comparison" : "No earlier pack: add one from a zip below"], ...earlier.map((one) => [one.name, described(one)])], chosen);
}

async function showPack() {
  const entry = shown();
  one("#pack-choice").hidden = !packs.length;
  one("#delete-pack").hidden = !entry || entry.has_approvals;
  fillSelect(one("#packs"), [...(entry ? [] : [["", "This book has none yet", true]]), ...packs.map((one) => [one.name, described(one)])], entry?.name ?? "");
  if (target.dataset.name !== entry?.name || target.dataset.seal !== entry?.seal) {
    leaveCell();
    delete target.dataset.name;
    put(target);
  }
  await (entry ? show(one("#pack-standing"), `/packs/${part(entry.name)}/standing`) : put(one("#pack-standing")));
  if (!entry) one("#closing").open = true;
  target.dataset.book = entry?.book ?? "";
  showWaiting();
  if (!entry) return;
  if (!target.dataset.name && !await whileOpen(entry.name, () => show(target, `/packs/${part(entry.name)}`))) return;
  Object.assign(target.dataset, { name: entry.name, seal: entry.seal });
  await showApproval(one("#pack-approval"), packPath());
}

// The server holds only the latest packs in memory, and recomputes any other. False if that does not verify.
export async function whileOpen(name, action) {
  try {
    await action();
  } catch (error) {
    if (error.problems?.[0].code !== "not-open") throw error;
    const task = await work("Verifying the pack", `/packs/${part(name)}/verifications`);
    if (task.state === "done") Object.assign(task, await api("GET", `/tasks/${task.id}`));
    if (!task.result?.passed) {
      leaveCell();
      delete target.dataset.name;
      const again = element("button", { onclick: guarded(showPack) }, "Open it");
      await (task.state === "cancelled" ? put(target, element("p", {}, "You cancelled it. ", again)) : show(target, `/tasks/${task.id}`));
      return false;
    }
    await action();
  }
  return true;
}

// Shows the pack that a close has made.
export async function takeClose(task) {
  asked = { book: settings.book, name: (await api("GET", `/tasks/${task.id}`)).result.name };
  one("#closing").open = false;
  await refresh();
  await showQuarter();
}

on("#close", "submit", async () => {
  const { author, previous } = form.elements;
  const stated = all("#bank [name]").map(({ name, value }) => [name, (["lei", "country"].includes(name) ? value.toUpperCase() : value).trim() || null]);
  const applying = all("#applying :checked").map(({ value }) => value);
  if (!applying.length) throw { problems: [{ message: "no method is ticked.", remedy: "Tick those that the bank uses." }] };
  const body = { book: book.id, author: author.value, previous: previous.value || null, reading: request().reading };
  localStorage.setItem("author", author.value);
  put(one("#closed"));
  await keep();
  await api("PATCH", `/books/${part(body.book)}/settings`, { bank: Object.fromEntries(stated), applying });
  const task = await work("Closing the quarter", "/packs", body);
  if (settings.book !== body.book) return;
  if (task.state === "done") {
    await takeClose(task);
    return one("#pack-row").scrollIntoView({ block: "start" });
  }
  await (task.state === "cancelled" ? put(one("#closed"), hint("You cancelled it, and no pack was written.")) : show(one("#closed"), `/tasks/${task.id}`));
  await refresh();
  await showQuarter();
});
on("#packs", "change", ({ target: { value } }) => {
  asked = { book: settings.book, name: value };
  return showPack();
});
on("#receive", "change", async ({ target: chooser }) => {
  const [file] = chooser.files;
  chooser.value = "";
  if (!file) return;
  const { name, as_of } = await upload("/packs", file);
  const isPrevious = !one("#closing").hidden && as_of < settings.as_of;
  if (!isPrevious) asked = { book: settings.book, name };
  await showQuarter();
  if (!isPrevious) return;
  form.elements.previous.value = name;
  one("#closing").open = true;
  put(one("#closed"), hint(`The pack of ${as_of} was added, and the next close compares with it.`));
});
on("#delete-pack", "click", async () => {
  if (!confirm("Delete this pack from the workspace? Its book stays.")) return;
  await api("DELETE", `/packs/${part(shown().name)}`);
  await showQuarter();
});
target.addEventListener("click", guarded((event) => {
  const name = target.dataset.name;
  if (event.target.id === "pack-zip") return download(`${packPath()}/zip`, `${name}.zip`);
  const [, file] = event.target.closest("a")?.hash.split(/^#file-/) ?? [];
  if (!file) return null;
  event.preventDefault();
  event.stopPropagation();
  return download(`${packPath()}/files/${file}`, decodeURIComponent(file).replace(/^(xbrl|methods)\//, "").replaceAll("/", "-"));
}));
handleApprovals(target, showQuarter);
handleCells();
