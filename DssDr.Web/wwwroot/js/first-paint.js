// Runs before the page is drawn: the choice made in this browser, else the system's.
document.documentElement.dataset.theme =
  localStorage.getItem("dssdr.theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
