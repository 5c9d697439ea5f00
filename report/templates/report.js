// The ledger's filter. The page reads the same without it.
const form = document.getElementById("filters");
if (form) {
  const rows = [...document.querySelectorAll("#ledger-table tbody tr")];
  const chosen = (name) => document.getElementById("filter-" + name).value.trim();
  const filter = () => {
    const [paper, verdict, text] = ["paper", "verdict", "text"].map(chosen);
    const words = text.toLowerCase().split(/\s+/);
    for (const row of rows) {
      const content = [...row.cells].map((cell) => cell.textContent).join(" ").toLowerCase();
      row.hidden = Boolean(paper && row.dataset.paper !== paper) || Boolean(verdict && row.dataset.verdict !== verdict)
        || !words.every((word) => content.includes(word));
    }
    document.getElementById("filter-count").value = `${rows.filter((row) => !row.hidden).length} of ${rows.length}`;
  };
  form.hidden = false;
  form.addEventListener("input", filter);
  form.addEventListener("submit", (event) => event.preventDefault());
  filter();
}
