// Small behaviours that any page can ask for with a data attribute.
document.addEventListener("click", ({ target }) => {
  if (target.closest("[data-print]")) window.print();
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(target)) menu.open = false;
  }
});

document.addEventListener("keydown", ({ key, target }) => {
  const menu = key === "Escape" && target.closest("details.menu[open]");
  if (!menu) return;
  menu.open = false;
  menu.querySelector("summary").focus();
});

document.addEventListener("change", ({ target }) => {
  const name = target.dataset.selectAll;
  if (!name) return;
  for (const box of document.getElementsByName(name)) box.checked = target.checked;
});

document.querySelector("form[method=post] [aria-invalid=true]")?.focus();
