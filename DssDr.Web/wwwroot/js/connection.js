// Starts the live connection and, when it drops, tries until the same page is back.

/** @typedef {{ start(options: object): Promise<void>, reconnect(): Promise<boolean> }} BlazorApi */
const blazor = /** @type {BlazorApi} */ (Reflect.get(window, "Blazor"));
const notice = /** @type {HTMLDialogElement} */ (document.getElementById("connection-lost"));
const longestPauseMs = 5000;
let down = false;

async function comeBack() {
  if (down) {
    return;
  }

  down = true;
  for (let attempt = 1; down; attempt++) {
    // Leaving the page drops the connection too, which deserves no notice.
    await new Promise((resolve) => setTimeout(resolve, Math.min(attempt * 500, longestPauseMs)));
    notice.showModal();
    if (await needsReload()) {
      location.reload();
      return;
    }
  }
}

/** @returns {Promise<boolean>} The server answers, but has forgotten this page or this sign-in. */
async function needsReload() {
  try {
    if (!(await blazor.reconnect())) {
      return true;
    }

    restored();
    return false;
  } catch {
    const answer = await fetch(document.baseURI, { redirect: "manual" }).catch(() => null);
    return answer?.type === "opaqueredirect";
  }
}

function restored() {
  down = false;
  notice.close();
}

notice.addEventListener("cancel", (event) => event.preventDefault());
await blazor.start({ circuit: { reconnectionHandler: { onConnectionDown: comeBack, onConnectionUp: restored } } });

export {};
