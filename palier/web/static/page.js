// The page works without this script. With it, results follow the typing. All wording comes from the server.
"use strict";

const PAUSE_MS = 180;
let timer, underWay;

// Fetches a page or a fragment, and puts each of its live regions in the place of ours.
async function refresh(url, options = {}) {
  underWay?.abort();
  const mine = (underWay = new AbortController());
  const results = document.getElementById("results");
  const offline = document.getElementById("offline");
  results.setAttribute("aria-busy", "true");
  try {
    const response = await fetch(url, { ...options, signal: mine.signal });
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    const regions = fresh.querySelectorAll("[data-live]");
    if (!regions.length) throw new Error(response.statusText); // Old results must not pass for new ones.
    for (const region of regions) {
      const old = document.getElementById(region.id);
      if (!old) continue;
      old.className = region.className;
      old.replaceChildren(...region.childNodes);
    }
    offline.hidden = true;
    document.getElementById("announcer").textContent = results.querySelector("[data-tally]")?.textContent ?? "";
    countPicks();
  } catch (error) {
    if (error.name !== "AbortError") offline.hidden = false;
  } finally {
    if (underWay === mine) results.removeAttribute("aria-busy");
  }
}

function countPicks() {
  const button = document.getElementById("compare");
  if (button) button.disabled = button.form.querySelectorAll("[name=with]:checked").length < 2;
}

document.addEventListener("input", ({ target }) => {
  const form = target.form;
  if (form && "inPlace" in form.dataset) {
    // The findings were for another file, or another reading of it.
    underWay?.abort();
    document.getElementById("results").replaceChildren();
  }
  if (!form?.dataset.preview) return;
  target.removeAttribute("aria-invalid");
  clearTimeout(timer);
  timer = setTimeout(() => {
    const url = `${form.dataset.preview}?${new URLSearchParams(new FormData(form))}`;
    if ("remember" in form.dataset) history.replaceState(null, "", url);
    refresh(url);
  }, PAUSE_MS);
});

document.addEventListener("change", ({ target }) => {
  if ("submit" in target.dataset) target.form.requestSubmit();
  countPicks();
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  clearTimeout(timer);
  // The chosen file must stay in its field, since each download sends it again.
  if ("inPlace" in form.dataset && !event.submitter?.name) {
    event.preventDefault();
    refresh(form.action, { method: "POST", body: new FormData(form) });
  }
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[event.key];
  const choices = event.target.closest?.(".question")?.querySelector(".choices");
  if (!step || !choices) return;
  event.preventDefault();
  (event.target.parentElement === choices ? event.target[step] : choices.firstElementChild)?.focus();
});

window.addEventListener("pageshow", ({ persisted }) => {
  // Back must show the address's own case, and not a form as it was left beside older results.
  if (persisted) location.reload();
  countPicks();
  document.querySelector("input[autofocus]:not([aria-invalid])")?.select();
});
