import init from "./paronym.js";

await init({ module_or_path: "/paronym_bg.wasm" });
document.getElementById("starting").remove();
