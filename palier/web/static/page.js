// The page works without this script. With it, results follow the typing. All wording comes from the server.
"use strict";

const PAUSE_MS = 180;
let timer, underWay;

// The page that answers a request. While a worker is busy with it, the server's account of the progress is shown.
// Null when that account is all there is to show: a refusal, or a file, which the browser is left to fetch.
async function answer(url, options, controller) {
  const { signal } = controller;
  let shown;
  document.querySelector("body > .job:not(form)")?.remove();
  try {
    for (;;) {
      const response = await fetch(url, { ...options, signal, headers: { Accept: "text/html", Prefer: "respond-async" } });
      const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
      const job = fresh.getElementById("job");
      if (!job) return fresh;
      if (job.dataset.file) {
        Object.assign(document.createElement("a"), { href: job.dataset.file, download: "" }).click();
        return null;
      }
      if (!job.dataset.next) {
        document.body.append(job);
        return null;
      }
      if (shown) {
        // The button stays, so that it can be pressed.
        for (const part of ["p", "progress"]) shown.querySelector(part).replaceWith(job.querySelector(part));
      } else {
        shown = document.body.appendChild(job);
        signal.addEventListener("abort", () => shown.isConnected && fetch(shown.action, { method: "POST", redirect: "manual" }));
        shown.addEventListener("submit", (event) => {
          event.preventDefault();
          controller.abort();
        });
      }
      [url, options] = [job.dataset.next, {}];
    }
  } finally {
    shown?.remove();
  }
}

// Fetches a page or a fragment, and puts each of its live regions in the place of ours.
async function refresh(url, options = {}) {
  underWay?.abort();
  const mine = (underWay = new AbortController());
  const results = document.getElementById("results");
  const offline = document.getElementById("offline");
  results.setAttribute("aria-busy", "true");
  try {
    const fresh = await answer(url, options, mine);
    if (!fresh) return;
    const regions = fresh.querySelectorAll("[data-live]");
    if (!regions.length) throw new Error("no results"); // Old results must not pass for new ones.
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
  if ("inPlace" in form.dataset) {
    event.preventDefault();
    refresh(form.action, { method: "POST", body: new FormData(form, event.submitter) });
  }
});

document.addEventListener("click", (event) => {
  const link = event.target.closest?.('a[href^="report?"]');
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  // Beside the results, so that typing on doesn't cancel the report. Any other answer is a page to go to.
  answer(link.href, {}, new AbortController()).then(
    (fresh) => fresh && location.assign(link.href),
    (error) => error.name === "AbortError" || (document.getElementById("offline").hidden = false),
  );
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
