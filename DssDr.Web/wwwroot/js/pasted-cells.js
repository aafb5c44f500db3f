/**
 * The text as a stream, because a whole table is far more than one message of the live connection may hold.
 * @param {HTMLTextAreaElement} box
 * @returns {Blob}
 */
export function takeText(box) {
  // A stream must not be empty.
  const text = new Blob([box.value || "\n"]);
  box.value = "";
  return text;
}
