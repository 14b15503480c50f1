const selects = [...document.querySelectorAll("#filters select")];
const findings = [...document.querySelectorAll(".finding")];

function applyFilters() {
  for (const finding of findings) {
    finding.hidden = selects.some(({ name, value }) => value && finding.dataset[name] !== value);
  }
  const shown = findings.filter((finding) => !finding.hidden).length;
  document.getElementById("shown").textContent = `${shown} of ${findings.length} shown`;
}

for (const select of selects) select.addEventListener("change", applyFilters);
for (const link of document.querySelectorAll("a.rule")) {
  link.addEventListener("click", () => {
    document.getElementById(link.hash.slice(1)).parentElement.open = true;
  });
}
// Browsers restore the selections on reload and on going back.
if (findings.length > 0) addEventListener("pageshow", applyFilters);
