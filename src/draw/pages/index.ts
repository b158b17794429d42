// Proofs as pages.
export { reportHtml } from "../report.js";
export { certificateReport } from "./certificate.js";
export { theoremReport } from "./theorem.js";
export { unprovedReport, unverifiedReport } from "./undecided.js";
