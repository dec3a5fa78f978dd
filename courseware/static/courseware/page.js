// Small improvements that every page shares. Nothing depends on them.
"use strict";

// An equation or table that is wider than its column scrolls by itself, and the keyboard must be able to reach it.
function markScrollers() {
  const candidates = ".equation, .table-box, .prose table, .prose math[display=block], .key, .reading p, .givens li";
  for (const box of document.querySelectorAll(candidates)) {
    const scrolls = box.scrollWidth > box.clientWidth;
    box.classList.toggle("scrolls", scrolls);
    if (scrolls) box.setAttribute("tabindex", "0");
    else box.removeAttribute("tabindex");
  }
}

document.fonts.addEventListener("loadingdone", markScrollers);
document.addEventListener("htmx:afterSettle", markScrollers);
new ResizeObserver(markScrollers).observe(document.body);

const menu = document.querySelector(".account-menu");
if (menu) {
  document.addEventListener("click", (event) => {
    if (!menu.contains(event.target)) menu.open = false;
  });
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    menu.open = false;
    menu.querySelector("summary").focus();
  });
}
