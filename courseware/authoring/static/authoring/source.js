// The source view: its line numbers, and going to a line.
"use strict";

(() => {
  const source = document.getElementById("source-text");
  const numbers = document.getElementById("line-numbers");
  if (!source) return;

  source.addEventListener("input", () => {
    const lines = source.value.split("\n");
    while (numbers.children.length > lines.length) numbers.lastElementChild.remove();
    lines.forEach((line, index) => {
      const copy = numbers.children[index] ?? numbers.appendChild(document.createElement("div"));
      copy.id = `line-${index + 1}`;
      if (copy.textContent !== line) copy.textContent = line;
    });
    source.scrollTop = 0;
  });

  function goTo(hash) {
    const line = Number(/^#line-(\d+)$/.exec(hash)?.[1]);
    const lines = source.value.split("\n");
    if (!(line >= 1 && line <= lines.length)) return false;
    const start = lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, 0);
    const caret = start + lines[line - 1].search(/\S|$/);
    source.setSelectionRange(caret, caret);
    source.focus({ preventScroll: true });
    numbers.querySelector(".here")?.classList.remove("here");
    numbers.children[line - 1].classList.add("here");
    numbers.children[line - 1].scrollIntoView({ block: "center" });
    return true;
  }

  document.addEventListener("click", (event) => {
    if (goTo(event.target.closest("a")?.getAttribute("href"))) event.preventDefault();
  });
  // The browser moves the focus for a fragment as the page finishes loading.
  window.addEventListener("load", () => setTimeout(() => goTo(location.hash)));
})();
