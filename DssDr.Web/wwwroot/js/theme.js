const key = "dssdr.theme";

/** @returns {boolean} The choice made in this browser, else the system's. */
export function isDark() {
  const chosen = localStorage.getItem(key);
  return chosen ? chosen === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
}

/** @param {boolean} dark */
export function setDark(dark) {
  localStorage.setItem(key, dark ? "dark" : "light");
}
