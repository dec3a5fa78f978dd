// The answer boxes. htmx sends the requests; this keeps typed text safe, reports failures and locks settled parts.
"use strict";

const SLOW_MS = 5_000;
const RETRY_MS = 5_000;
const signInAddress = document.querySelector("[data-sign-in]").dataset.signIn;

// Signing in again in another tab replaces the token that this page was sent.
function csrfToken(form) {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? form.elements.csrfmiddlewaretoken.value;
}

// No reply at all has the status 0.
function mayPass(status) {
  return status === 0 || status === 408 || status === 429 || status >= 500;
}

function explain(xhr, wasAnswer) {
  const status = xhr.status;
  const lead = wasAnswer ? "This answer was not marked" : "This text is not saved yet";
  if (status === 401 || status === 403) {
    const link = Object.assign(document.createElement("a"), { href: signInAddress, textContent: "Sign in again" });
    return [`${lead}, because your session has ended. `, link, ", and your text will still be here."];
  }
  if (status === 400 || status === 413) return [`${lead}, because it is far too long. Shorten it and try again.`];
  if (status === 404) return [`${lead}, because this problem is no longer open to you. Copy your text, and ask your instructor.`];

  const seconds = status === 429 ? Number(xhr.getResponseHeader("Retry-After")) : 0;
  const when = seconds > 1 ? `in ${seconds} seconds` : "in a moment";
  const advice = wasAnswer ? `Your text is still here, so submit it again ${when}.` : "Keep this tab open, and it will be sent again.";
  if (status === 429) return [`${lead}, because too many requests came at once. ${advice}`];
  const cause = status === 500 ? "The server had a fault" : status === 503 ? "The site is unavailable" : "No reply came from the server";
  if (!wasAnswer) return [`${cause}. ${lead}. ${advice}`];
  // The failure may have come after the answer was stored.
  return [`${cause}, and this answer may not have been recorded. ${advice} Sending the same answer twice never costs a second attempt.`];
}

class AnswerBox {
  constructor(section) {
    this.form = section.querySelector("form");
    this.entry = section.querySelector(".entry");
    this.inputs = [...section.querySelectorAll("input[name=answer]")];
    this.choices = section.querySelector("fieldset");
    this.button = section.querySelector("button.primary");
    this.reading = section.querySelector(".reading");
    this.failure = section.querySelector(".failure");
    this.status = section.querySelector(".status");
    this.draftAddress = this.entry.getAttribute("hx-post");
    // What the server may be holding: the last text that it confirmed, and those sent since.
    this.known = [this.text];
    this.unsaved = false;
    this.submittedText = null;
    this.slowTimer = this.retryTimer = undefined;

    this.entry.addEventListener("input", () => this.edited());
    // The server would spend nothing on the second click of a double click, but would remark on it.
    this.button.addEventListener("click", (event) => event.detail > 1 && event.preventDefault());
    this.form.addEventListener("htmx:configRequest", (event) => this.sending(event.detail));
    this.form.addEventListener("htmx:afterRequest", (event) => this.replied(event.detail));
    this.entry.addEventListener("htmx:afterRequest", () => this.dropSpentPreview());
  }

  get text() {
    return this.inputs.filter((input) => !this.choices || input.checked).map((input) => input.value).join(",");
  }

  set text(text) {
    if (!this.choices) this.inputs[0].value = text;
    else for (const input of this.inputs) input.checked = text.split(",").includes(input.value);
  }

  get isOpen() {
    return this.status.firstElementChild.dataset.open === "true";
  }

  edited() {
    this.unsaved = true;
    this.submittedText = null;
    this.remember();
  }

  // Text that the server has not confirmed is also kept in this tab, in case a reload gets there first.
  remember() {
    try {
      if (this.unsaved) sessionStorage.setItem(this.draftAddress, JSON.stringify({ text: this.text, known: this.known }));
      else sessionStorage.removeItem(this.draftAddress);
    } catch {
      // Storage is full or forbidden. The copy on the server remains.
    }
  }

  resume() {
    let kept = null;
    try {
      kept = JSON.parse(sessionStorage.getItem(this.draftAddress));
    } catch {
      return;
    }
    // Text on the server that this tab has never seen was typed on another device, and wins.
    if (kept && kept.text !== this.text && kept.known.includes(this.text)) {
      if (!this.isOpen) return this.showMissed(kept.text);
      this.text = kept.text;
      this.known = kept.known;
      this.unsaved = true;
      this.retry();
    }
    this.remember();
  }

  // The part closed first, perhaps in an outage. The student may want to show this to their instructor.
  showMissed(text) {
    if (!text || this.status.firstElementChild.dataset.correctAnswer !== undefined) return;
    const typed = Object.assign(document.createElement("code"), { textContent: text });
    this.show("missed", "warning", ["This text was not saved before the part closed, and does not count: ", typed]);
  }

  retry() {
    if (this.unsaved) htmx.trigger(this.entry, "resume");
  }

  flush() {
    if (!this.unsaved) return;
    this.noteSent();
    const body = new URLSearchParams({ csrfmiddlewaretoken: csrfToken(this.form), answer: this.text });
    fetch(this.draftAddress, { method: "POST", body, keepalive: true, headers: { "HX-Request": "true" } }).catch(() => {});
  }

  sending(request) {
    request.parameters.csrfmiddlewaretoken = csrfToken(this.form);
    request.sentText = this.text;
    this.noteSent();
    if (request.elt !== this.form) return;
    this.clearFailure();
    const waiting = ["Still waiting for the server. This answer is not confirmed yet."];
    this.slowTimer = setTimeout(() => this.show("answer", "warning", waiting), SLOW_MS);
  }

  noteSent() {
    if (!this.known.includes(this.text)) this.known.push(this.text);
    this.remember();
  }

  replied({ successful, xhr, requestConfig }) {
    const wasAnswer = requestConfig.elt === this.form;
    if (wasAnswer) clearTimeout(this.slowTimer);
    if (!successful) return this.failed(xhr, wasAnswer);
    // A draft that gets through does not mean that the answer before it did.
    if (wasAnswer || this.failure.dataset.about !== "answer") this.clearFailure();
    if (requestConfig.sentText === this.text) {
      this.unsaved = false;
      this.known = [this.text];
      this.remember();
      if (wasAnswer) this.submittedText = this.text;
    }
    if (wasAnswer) {
      this.dropSpentPreview();
      for (const box of boxes) box.followStatus();
    }
  }

  // The verdict says how the answer was read, and a preview can arrive after it.
  dropSpentPreview() {
    if (this.submittedText === this.text || !this.isOpen) this.reading.replaceChildren();
  }

  followStatus() {
    const focused = document.activeElement;
    const correctAnswer = this.status.firstElementChild.dataset.correctAnswer;
    if (correctAnswer !== undefined) this.text = correctAnswer;
    this.button.hidden = !this.isOpen;
    if (this.choices) this.choices.disabled = !this.isOpen;
    else this.inputs[0].readOnly = !this.isOpen;
    if (this.isOpen) return;
    this.reading.replaceChildren();
    if (focused === this.button || this.choices?.contains(focused)) this.status.focus();
  }

  clearFailure() {
    this.failure.replaceChildren();
    delete this.failure.dataset.about;
    delete this.failure.dataset.status;
  }

  failed(xhr, wasAnswer) {
    const status = xhr.status;
    // Only the draft is sent again unasked, since it spends nothing. The delay varies so that a class is not in step.
    clearTimeout(this.retryTimer);
    if (mayPass(status)) this.retryTimer = setTimeout(() => this.retry(), RETRY_MS * (1 + Math.random()));

    const shown = this.failure.dataset;
    if (!wasAnswer && (shown.about === "answer" || shown.status === String(status))) return;
    this.show(wasAnswer ? "answer" : "draft", "error", explain(xhr, wasAnswer));
    shown.status = status;
  }

  show(about, level, content) {
    const notice = Object.assign(document.createElement("p"), { className: `notice ${level}` });
    notice.append(...content);
    this.failure.dataset.about = about;
    this.failure.replaceChildren(notice);
  }
}

const boxes = [...document.querySelectorAll("section.part")].map((section) => new AnswerBox(section));

// htmx attaches its own listeners when the document is ready, and the load event follows that.
addEventListener("load", () => boxes.forEach((box) => box.resume()));
addEventListener("online", () => boxes.forEach((box) => box.retry()));
document.addEventListener("visibilitychange", () => {
  if (document.hidden) boxes.forEach((box) => box.flush());
});
