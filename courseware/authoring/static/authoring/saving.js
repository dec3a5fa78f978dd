// Save the draft as the author types, and before any button leaves the page.
"use strict";

(() => {
  const form = document.getElementById("editor");
  const [state, failure, conflict] = ["save-state", "failure", "conflict"].map((id) => document.getElementById(id));
  const upload = form.querySelector("[value=picture]");
  const PAUSE = 500, LONGEST_UNSAVED = 5000, RETRY = 5000, PATIENCE = 30000;
  const SIGNED_OUT = "You have been signed out. Sign in again in another tab, and this page will save.";
  const UNREACHABLE = "The server did not answer. Keep this page open: it will go on trying.";
  let typed = "unsaved" in form.dataset ? 1 : 0, saved = 0;
  let timer, waitingSince, leaving, queue = Promise.resolve();

  function show(words, cause = "") {
    state.textContent = words;
    state.classList.toggle("unsaved", words === "Not saved");
    if (failure.textContent === cause) return;
    const notice = Object.assign(document.createElement("p"), { className: "notice error", textContent: cause });
    failure.replaceChildren(...(cause ? [notice] : []));
  }

  function fail(cause) {
    show("Not saved", `Your latest changes are only on this page. ${cause}`);
  }

  function post() {
    const body = new URLSearchParams([...new FormData(form)].filter(([name]) => name !== "picture"));
    const signal = AbortSignal.timeout(PATIENCE);
    return fetch(form.dataset.save, { method: "POST", body, signal, headers: { "HX-Request": "true" } });
  }

  // Signing in again changes the token that this page was given.
  async function renewToken() {
    const page = new DOMParser().parseFromString(await (await fetch(form.action)).text(), "text/html");
    form.elements.csrfmiddlewaretoken.value = page.querySelector("[name=csrfmiddlewaretoken]").value;
  }

  async function send() {
    if (saved === typed) return;
    const sending = typed;
    waitingSince = undefined;
    let response, reply;
    try {
      response = await post();
      if (response.status === 403) response = await renewToken().then(post);
      reply = await response.json();
    } catch {
      const gone = response?.status === 404 && "This problem has been deleted, or you no longer teach its course.";
      fail(gone || (response?.status === 401 ? SIGNED_OUT : UNREACHABLE));
      return later(RETRY);
    }
    if (reply.failure) return fail(reply.failure);
    form.dispatchEvent(new CustomEvent("edited", { detail: reply }));
    if (reply.title) form.querySelector("h1").textContent = reply.title;
    conflict.innerHTML = reply.conflict ?? "";
    if (reply.conflict) {
      fail("The draft was changed elsewhere. ");
      failure.firstChild.append(Object.assign(document.createElement("a"), { href: "#conflict", textContent: "Compare and choose" }));
      return;
    }
    form.elements.revision.value = reply.revision;
    saved = sending;
    show(saved === typed ? "Draft saved" : "Saving…");
  }

  // One at a time, since each needs the revision that the last one made.
  function save() {
    clearTimeout(timer);
    queue = queue.then(send);
    return queue;
  }

  function later(delay) {
    clearTimeout(timer);
    timer = setTimeout(save, delay);
  }

  function leave(submit) {
    clearTimeout(timer);
    leaving = true;
    submit();
    // Nothing typed now would reach the next page. If that never comes, the author can go on.
    form.inert = true;
    setTimeout(() => { form.inert = leaving = false; }, PATIENCE / 2);
  }

  function publish() {
    const publishing = document.getElementById("publishing");
    for (const field of publishing.elements) field.value = form.elements[field.name].value;
    publishing.submit();
  }

  function press(value) {
    const pressed = Object.assign(document.createElement("input"), { type: "hidden", name: "do", value });
    form.append(pressed);
    form.submit();
    pressed.remove();
  }

  document.getElementById("writing").addEventListener("input", (event) => {
    if (event.target.type === "file") return;
    typed += 1;
    if (!failure.textContent) show("Saving…");
    waitingSince ??= Date.now();
    later(Date.now() - waitingSince > LONGEST_UNSAVED ? 0 : PAUSE);
  });

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const value = event.submitter?.value ?? "save";
    if (/^(mine|theirs)/.test(value)) return queue.then(() => leave(() => press(value)));
    do await save(); while (saved !== typed && !failure.textContent);
    if (saved === typed && value !== "save") leave(value === "publish" ? publish : () => press(value));
  });

  upload.hidden = true;
  form.elements.picture.addEventListener("change", (event) => event.target.files.length && form.requestSubmit(upload));
  document.addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    save();
  });
  document.addEventListener("visibilitychange", () => leaving || save());
  window.addEventListener("online", save);
  window.addEventListener("beforeunload", (event) => {
    if (leaving || saved === typed) return;
    save();
    event.preventDefault();
  });
  window.addEventListener("pageshow", (event) => event.persisted && leaving && location.reload());
})();
