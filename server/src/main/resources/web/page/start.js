import { connect } from "../shared/connect.js";
import { applyTheme, fill } from "../shared/dom.js";
import { Page } from "./page.js";

applyTheme();
await connect(new URLSearchParams(location.search).get("language") ?? navigator.language);
const page = new Page();
fill(document.body, page.element);

const root = document.documentElement;
root.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  root.classList.add("dropping");
});
root.addEventListener("dragleave", () => root.classList.remove("dropping"));
root.addEventListener("drop", (event) => {
  event.preventDefault();
  root.classList.remove("dropping");
  page.add([...(event.dataTransfer?.files ?? [])]);
});
