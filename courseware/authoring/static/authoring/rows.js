// Add, move and remove the form's rows in the page. Without this script, the same buttons ask the server to.
"use strict";

(() => {
  const writing = document.getElementById("writing");
  let added = 0;

  function changed(section) {
    section.querySelectorAll(".rows > .row").forEach((row, index) => {
      row.setAttribute("aria-label", `${section.dataset.noun} ${index + 1}`);
    });
    section.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function add(section) {
    added += 1;
    const rows = section.querySelector(".rows");
    rows.insertAdjacentHTML("beforeend", section.querySelector("template").innerHTML.replaceAll("ROW", `new${added}`));
    rows.lastElementChild.querySelector("input[type=text]").focus();
  }

  // The neighbour moves, not the row, so that the button keeps the focus.
  function move(row, verb) {
    const rows = [...row.parentElement.querySelectorAll(":scope > .row")];
    const neighbour = rows[rows.indexOf(row) + (verb === "up" ? -1 : 1)];
    if (neighbour) row[verb === "up" ? "after" : "before"](neighbour);
    row.scrollIntoView({ block: "nearest" });
  }

  function remove(row, section) {
    const undo = Object.assign(document.createElement("button"), { type: "button", className: "link undo" });
    undo.textContent = `${row.getAttribute("aria-label")} removed. Undo`;
    undo.addEventListener("click", () => {
      undo.replaceWith(row);
      row.focus();
      changed(section);
    });
    row.replaceWith(undo);
    undo.focus();
  }

  writing.addEventListener("click", (event) => {
    const button = event.target.closest("button[name=do]");
    const verb = button?.value.split(" ")[0];
    if (!["add", "up", "down", "remove"].includes(verb)) return;
    event.preventDefault();
    const section = button.closest("section");
    if (verb === "add") add(section);
    else if (verb === "remove") remove(button.closest(".row"), section);
    else move(button.closest(".row"), verb);
    changed(section);
  });

  writing.addEventListener("input", (event) => {
    if (!event.target.closest("#steps")) return;
    const names = [...writing.querySelectorAll("#steps [name$='-name'], #steps .kept-name")];
    const options = names.map((each) => new Option("", each.value ?? each.textContent));
    document.getElementById("step-names").replaceChildren(...options);
  });
})();
