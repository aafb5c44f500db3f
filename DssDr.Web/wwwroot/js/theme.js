/** @returns {boolean} */
export function isDark() {
  return document.documentElement.dataset.theme === "dark";
}

/** @param {boolean} dark */
export function setDark(dark) {
  const theme = dark ? "dark" : "light";
  document.documentElement.dataset.theme = theme;
  localStorage.setItem("dssdr.theme", theme);
}
