// Starts the page, and shows the view that the open design calls for.

import { ask, connection, fileFrom, upload } from "./api.js";
import { buildingView } from "./building/view.js";
import { catalogue, loadCatalogue } from "./catalogue.js";
import { fill } from "./dom.js";
import { offerConflictChoices } from "./downloads.js";
import { elementView } from "./element_view.js";
import { acceptDrops, openServed } from "./files.js";
import { clearNotice, clearPassingNotice, notify, reportFailure } from "./notices.js";
import { startView } from "./start_view.js";
import { keptDesigns, tidy } from "./storage.js";
import { openDesign, store } from "./store.js";
import { acceptShortcuts, showToolbar } from "./toolbar.js";

// Aborted when the view is left, which ends its listeners and its requests.
let leaving = new AbortController();

function showView() {
  leaving.abort();
  leaving = new AbortController();
  const { design } = store;
  const view = !design ? startView : design.element === null ? buildingView : elementView;
  fill(document.getElementById("view"), view(leaving.signal));
  showToolbar();
}

/** A reload returns to the tab's own design. A new tab takes up the last work that was not saved. */
async function resume() {
  const kept = await keptDesigns();
  const inTab = sessionStorage.getItem("design");
  const served = catalogue.served?.identity;
  const isNewStart = sessionStorage.getItem("served") !== (served ?? "");
  sessionStorage.setItem("served", served ?? "");
  const latest = served ? kept.find((each) => each.served === served) : kept[0];
  const design = isNewStart ? latest?.changed && latest : kept.find((each) => each.id === inTab);
  if (!design) return served && isNewStart ? openServed() : openDesign(null);
  openDesign(design);
  if (isNewStart) notify("info", `These are your last changes to ${design.name}, as this browser kept them.`);
  if (served && design.served === served) await compareWithDisk(design);
}

async function compareWithDisk(design) {
  const onDisk = await upload(fileFrom((await ask("served"))[0]));
  if ([design.source, ...Object.values(design.files)].includes(onDisk)) return;
  if (design.changed) offerConflictChoices(`${catalogue.served.name} has changed since you opened it here.`);
  else await openServed();
}

addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportFailure(event.reason);
});
store.addEventListener("open", showView);
store.addEventListener("change", showToolbar);
for (const name of ["open", "change"]) store.addEventListener(name, clearPassingNotice);
connection.addEventListener("restored", async () => {
  await loadCatalogue();
  clearNotice();
  showView();
});

try {
  await loadCatalogue();
  await tidy().catch(() => {});
  acceptDrops();
  acceptShortcuts();
  await resume();
} catch (error) {
  if (catalogue.types && !store.design) showView();
  reportFailure(error);
}
