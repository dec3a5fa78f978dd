// Without this, the browser's own Print command does the same.
"use strict";

const printButton = document.getElementById("print");
printButton.hidden = false;
printButton.addEventListener("click", () => document.fonts.ready.then(() => window.print()));
