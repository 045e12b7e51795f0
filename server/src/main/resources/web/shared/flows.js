/** @import {Flows} from "./types.js" */
import { element } from "./dom.js";

/**
 * Shows a plan's flows as images, in which nothing can run. The style sheet picks the one that fits.
 *
 * @param {Flows} picture
 */
export function flows(picture) {
  const images = /** @type {const} */ (["narrow", "wide"]).map((size) =>
    element("img", {
      class: size,
      src: `data:image/svg+xml,${encodeURIComponent(picture[size])}`,
      alt: picture.description,
    }),
  );
  return element("div", { class: "flows" }, ...images);
}
