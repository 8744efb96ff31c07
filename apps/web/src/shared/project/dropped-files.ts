/** Files dropped on another page, by project, on their way to its import page. */
export const droppedFiles = new Map<string, File[]>();
