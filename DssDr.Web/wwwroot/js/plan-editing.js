// Drag and drop and the shortcuts of EditablePlan.razor. Each gesture ends in a click on a button of the page,
// so the mouse, a finger and the keyboard all take the same way to the server.

/** @param {HTMLElement | null} root */
export function attach(root) {
  if (!root) {
    return;
  }

  let dropped = false;
  /** @type {HTMLElement | null} */
  let hovered = null;
  /** @param {HTMLElement | null} target */
  const hover = target => {
    hovered?.removeAttribute("data-over");
    (hovered = target)?.setAttribute("data-over", "");
  };

  root.addEventListener("dragstart", event => {
    const source = around(event, "button[draggable=true]");
    if (source && event.dataTransfer) {
      dropped = false;
      event.dataTransfer.effectAllowed = "move";
      event.dataTransfer.setData("application/x-dssdr-pickup", "");
      source.click();
    }
  });
  for (const name of /** @type {const} */ (["dragenter", "dragover"])) {
    root.addEventListener(name, event => {
      if (isPickup(event)) {
        around(event, "[data-targets] details")?.setAttribute("open", "");
      }
      hover(isPickup(event) ? around(event, "[data-drop]") : null);
      if (hovered) {
        event.preventDefault();
      }
    });
  }
  root.addEventListener("drop", event => {
    const target = isPickup(event) ? around(event, "[data-drop]") : null;
    if (target) {
      event.preventDefault();
      dropped = true;
      target.click();
    }
  });
  root.addEventListener("dragend", () => {
    hover(null);
    if (!dropped) {
      press(root, "cancel");
    }
  });

  /** @param {KeyboardEvent} event */
  const onKey = event => {
    if (!root.isConnected) {
      document.removeEventListener("keydown", onKey);
    } else if (!document.querySelector(".mud-dialog") && press(root, command(event))) {
      event.preventDefault();
    } else {
      step(root, event);
    }
  };
  document.addEventListener("keydown", onKey);
}

/**
 * Gives the keyboard to the panel of targets, and back to where it was when the panel goes.
 * @param {HTMLElement | null} panel
 */
export function lendFocus(panel) {
  const before = document.activeElement;
  if (!panel?.parentElement) {
    return;
  }

  const watcher = new MutationObserver(() => {
    if (!panel.isConnected) {
      watcher.disconnect();
      if (document.activeElement === document.body) {
        const home = before !== document.body && before?.isConnected ? before : document.querySelector("[data-focus-home]");
        /** @type {HTMLElement | null} */ (home)?.focus({ preventScroll: true });
      }
    }
  });
  watcher.observe(panel.parentElement, { childList: true });
  panel.focus({ preventScroll: true });
}

/** @param {KeyboardEvent} event */
function command(event) {
  if (event.key === "Escape") {
    return "cancel";
  }

  const key = (event.ctrlKey || event.metaKey) && !around(event, "input, textarea") ? event.key.toLowerCase() : "";
  return key === "y" || (key === "z" && event.shiftKey) ? "redo" : key === "z" ? "undo" : null;
}

/** The arrow keys walk the targets. @param {HTMLElement} root @param {KeyboardEvent} event */
function step(root, event) {
  const by = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
  if (by !== 0 && around(event, "[data-targets]")) {
    const targets = /** @type {HTMLElement[]} */ ([...root.querySelectorAll("[data-drop], [data-targets] summary")]);
    targets[targets.findIndex(target => target === document.activeElement) + by]?.focus();
    event.preventDefault();
  }
}

/** @param {HTMLElement} root @param {string | null} key @returns {boolean} Whether there was such a button. */
function press(root, key) {
  const button = /** @type {HTMLElement | null} */ (key === null ? null : root.querySelector(`[data-key=${key}]`));
  button?.click();
  return button !== null;
}

/** @param {DragEvent} event */
function isPickup(event) {
  return event.dataTransfer?.types.includes("application/x-dssdr-pickup") ?? false;
}

/** @param {Event} event @param {string} selector @returns {HTMLElement | null} */
function around(event, selector) {
  return event.target instanceof Element ? event.target.closest(selector) : null;
}
