/** jsPDF loads these to draw HTML and SVG, which Skysift never asks of it. They stay out of the bundles. */
export const UNUSED_BY_PDF = ['html2canvas', 'canvg', 'dompurify'];
