// Search the list of functions, tables and units.
"use strict";

(() => {
  const lookup = document.getElementById("lookup");
  const search = lookup.querySelector("input");
  search.hidden = false;
  lookup.addEventListener("toggle", () => lookup.open && search.focus());
  search.addEventListener("input", () => {
    const words = search.value.toLowerCase().split(/\s+/);
    for (const group of lookup.querySelectorAll("section")) {
      for (const term of group.querySelectorAll("dl > div")) {
        const text = `${group.firstElementChild.textContent} ${term.textContent}`.toLowerCase();
        term.hidden = !words.every((word) => text.includes(word));
      }
      group.hidden = !group.querySelector("dl > div:not([hidden])");
    }
    document.getElementById("no-terms").hidden = Boolean(lookup.querySelector("section:not([hidden])"));
  });
})();
