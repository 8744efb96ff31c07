export { reportToPdf, type PrintedReport } from './document.js';
