// The answer boxes. htmx sends the requests; this keeps typed text safe, reports failures and locks settled parts.
"use strict";

const signInAddress = document.querySelector("[data-sign-in]").dataset.signIn;

// Signing in again in another tab replaces the token that this page was sent.
function csrfToken(form) {
  return document.cookie.match(/(?:^|; )csrftoken=([^;]+)/)?.[1] ?? form.elements.csrfmiddlewaretoken.value;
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
    if (kept && this.isOpen && kept.text !== this.text && kept.known.includes(this.text)) {
      this.text = kept.text;
      this.unsaved = true;
      this.retry();
    }
    this.remember();
  }

  retry() {
    if (this.unsaved) htmx.trigger(this.entry, "resume");
  }

  flush() {
    if (!this.unsaved) return;
    const body = new URLSearchParams({ csrfmiddlewaretoken: csrfToken(this.form), answer: this.text });
    fetch(this.draftAddress, { method: "POST", body, keepalive: true, headers: { "HX-Request": "true" } }).catch(() => {});
  }

  sending(request) {
    request.parameters.csrfmiddlewaretoken = csrfToken(this.form);
    request.sentText = this.text;
    this.known.push(this.text);
    this.remember();
  }

  replied({ successful, xhr, requestConfig }) {
    const wasAnswer = requestConfig.elt === this.form;
    if (!successful) return this.report(xhr.status, wasAnswer);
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

  report(status, wasAnswer) {
    const shown = this.failure.dataset;
    if (!wasAnswer && (shown.about === "answer" || shown.status === String(status))) return;
    Object.assign(shown, { about: wasAnswer ? "answer" : "draft", status });

    const notice = Object.assign(document.createElement("p"), { className: "notice error" });
    const lead = wasAnswer ? "This answer was not marked" : "This text is not saved yet";
    if (status === 401 || status === 403) {
      const link = Object.assign(document.createElement("a"), { href: signInAddress, textContent: "Sign in again" });
      notice.append(`${lead}, because your session has ended. `, link, ", and your text will still be here.");
    } else if (status === 400 || status === 413) {
      notice.append(`${lead}, because it is far too long. Shorten it and try again.`);
    } else if (status === 404) {
      notice.append(`${lead}, because this problem is no longer open to you. Copy your text, and ask your instructor.`);
    } else {
      const cause = status ? "The server had a fault" : "The server could not be reached";
      const advice = wasAnswer ? "submit it again. Sending the same answer twice never costs an attempt." : "it is not saved yet.";
      notice.append(`${cause}. Your text is still here, ${wasAnswer ? "so" : "but"} ${advice}`);
    }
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
