// The scripts' texts in the reader's language, from BrowserWords.cs. A # stands for a number.

/** @type {{ zoomIn: string, zoomOut: string, outlines: string, stop: string }} */
export const words = JSON.parse(document.body.dataset.words ?? "{}");
