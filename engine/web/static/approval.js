// The seal and the approvals of a pack or a rule set. A private key is read when it is sent, and kept nowhere.
import { guarded, one, problemList } from "./page.js";
import { api, download, part, put, show, upload, work } from "./server.js";
import { refresh } from "./settings.js";

const LARGEST_KEY = 100_000;

// `path` is that of the pack or the rule set, and `revision` that of the rule set as it is shown.
export async function showApproval(target, path, revision = "") {
  Object.assign(target.dataset, { path, seen: revision });
  await show(target, `${path}/approval`);
  const author = one('[name="author"]', target);
  if (author) author.value = localStorage.getItem("author") ?? "";
}

const ACTIONS = {
  async seal({ elements: { author } }, { path, seen }) {
    localStorage.setItem("author", author.value);
    await api("POST", `${path}/seal`, { author: author.value, revision: seen });
  },
  async approve({ dataset: { seal }, elements: { approver, comment, key, passphrase } }, { path }) {
    const body = { name: approver.value, comment: comment.value, seal };
    if (key?.files.length) {
      if (!key.files[0].size) throw { problems: [{ message: "the file of the key is empty." }] };
      Object.assign(body, { key: await key.files[0].slice(0, LARGEST_KEY).text(), passphrase: passphrase.value });
      passphrase.value = "";
    }
    const task = await work("Approving", `${path}/approvals`, body);
    if (task.state === "failed") throw task;
  },
  sign: ({ dataset: { file }, elements: { signature } }, { path }) => upload(`${path}/approvals/${part(file)}/signature`, signature.files[0]),
};

// `changed` is called once something was added.
export function handleApprovals(holder, changed) {
  holder.addEventListener("submit", guarded(async (event) => {
    const [form, panel] = [event.target, event.target.closest(".approval")];
    if (!panel) return;
    event.preventDefault();
    const [refused, button] = [one(".refused", panel), one("button", form)];
    put(refused);
    button.disabled = true;
    try {
      await ACTIONS[form.dataset.action](form, panel.dataset);
    } catch (error) {
      if (!error.problems) throw error;
      put(refused, problemList(error.problems, false));
      return refused.scrollIntoView({ block: "nearest" });
    } finally {
      button.disabled = false;
    }
    await refresh();
    await changed();
  }));
  holder.addEventListener("click", guarded(({ target }) => {
    const file = target.dataset.statement;
    return file && download(`${target.closest(".approval").dataset.path}/approvals/${part(file)}`, file);
  }));
}
