// Runs before the page is drawn: the choice made in this browser, else the system's.
document.documentElement.dataset.theme =
  localStorage.getItem("dssdr.theme") ?? (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");

// The server writes times in this zone, from the next document on: the sign-in page comes first.
document.cookie = `dssdr.zone=${encodeURIComponent(Intl.DateTimeFormat().resolvedOptions().timeZone)}; path=${new URL(document.baseURI).pathname}`
  + `; max-age=31536000; samesite=lax${location.protocol === "https:" ? "; secure" : ""}`;
