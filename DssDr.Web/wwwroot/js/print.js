// The Print button of the hand-over sheets.
document.getElementById("print")?.addEventListener("click", () => window.print());
