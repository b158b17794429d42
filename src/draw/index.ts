// Pictures, as SVG and TikZ, and proofs as pages.
export { imageBlocks, type MarkerStep, markerBlocks, type TilingBlock } from "./blocks.js";
export { drawMorphism, drawWord } from "./morphism.js";
export { certificateReport, type ProofPageOptions } from "./pages/certificate.js";
export { theoremReport } from "./pages/theorem.js";
export { drawExchange, drawPartition, type PartitionDrawing } from "./partition.js";
export type { Picture } from "./picture.js";
export { type Report, type ReportBlock, type ReportSection, type ReportTable, reportHtml } from "./report.js";
export { toSvg } from "./svg.js";
export { toTikz } from "./tikz.js";
export { drawTileSet, type TileSetDrawing } from "./tiles.js";
export { drawTiling, type TilingDrawing } from "./tiling.js";
