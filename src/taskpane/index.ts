export { mountPane } from "./mount";
export { sampleOf, type Sample } from "./samples";
export { DRAFTS_KEY } from "./state/drafts";
export { numberFormats } from "./ui/numbers";
