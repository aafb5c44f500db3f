/**
 * Scrolls a list, and not the page, until its chosen row is in view.
 * @param {HTMLElement | null} list
 */
export function revealChosen(list) {
  const row = list?.querySelector("[aria-pressed=true]")?.getBoundingClientRect();
  const frame = list?.getBoundingClientRect();
  if (list && row && frame && (row.top < frame.top || row.bottom > frame.bottom)) {
    list.scrollTop += row.top - frame.top - (frame.height - row.height) / 2;
  }
}
