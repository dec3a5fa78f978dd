// An exam's countdown. The server says how long is left; the browser only measures time passing between its answers.
"use strict";

(() => {
  const ASK_EVERY_MS = 60_000;
  const ASK_AT_END_MS = 3_000;
  const WARNINGS_S = [300, 60];

  const bar = document.querySelector(".exam-bar");
  const timer = bar.querySelector("[role=timer]");
  const announcer = bar.querySelector("[role=status]");
  // performance.now() ignores the computer's date and time. It can pause in sleep, so the server is asked on waking.
  const pageSentAt = performance.getEntriesByType("navigation")[0]?.responseStart ?? performance.now();
  let endsAt = pageSentAt + 1000 * Number(bar.dataset.secondsLeft);
  let askedAt = pageSentAt;
  let shown = Infinity;

  async function ask() {
    askedAt = performance.now();
    try {
      const response = await fetch(bar.dataset.clock, { headers: { "HX-Request": "true" } });
      const { seconds_left: left } = await response.json();
      endsAt = performance.now() + 1000 * left;
      // Only the server ends the exam: more time may have been granted.
      if (left <= 0) location.assign(bar.dataset.exam);
    } catch {
      // Offline or signed out. The count goes on, and the answer boxes say that they are not saving.
    }
  }

  function tick() {
    const left = Math.max(0, Math.floor((endsAt - performance.now()) / 1000));
    const two = (number) => String(number).padStart(2, "0");
    const minutes = Math.floor(left / 60);
    timer.textContent = `${minutes >= 60 ? `${Math.floor(minutes / 60)}:${two(minutes % 60)}` : minutes}:${two(left % 60)}`;
    bar.classList.toggle("ending", left <= WARNINGS_S[0]);
    const passed = WARNINGS_S.findLast((seconds) => left <= seconds && shown > seconds);
    if (passed) announcer.textContent = `Less than ${passed / 60} minute${passed > 60 ? "s" : ""} left.`;
    shown = left;
    if (performance.now() - askedAt >= (performance.now() >= endsAt ? ASK_AT_END_MS : ASK_EVERY_MS)) ask();
  }

  setInterval(tick, 250);
  addEventListener("online", ask);
  addEventListener("focus", ask);
  addEventListener("pageshow", (event) => event.persisted && ask());
  document.addEventListener("visibilitychange", () => document.hidden || ask());
})();
