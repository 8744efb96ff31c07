import { safeFileName, tableToCsv, type Figure, type Table } from '@qanat/figures';
import { figureToSvg } from '@qanat/figures/render';

/** Pixels of a PNG for each pixel of the figure: enough for print. */
const PNG_SCALE = 3;
/** Without it Excel reads UTF-8 as a local code page, and garbles m³/s. */
const BYTE_ORDER_MARK = '\ufeff';

function save(content: Blob, id: string, extension: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(content);
  link.download = `${safeFileName(id)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadCsv(table: Table): void {
  save(new Blob([BYTE_ORDER_MARK, tableToCsv(table)], { type: 'text/csv' }), table.id, 'csv');
}

export function downloadSvg(figure: Figure): void {
  save(new Blob([figureToSvg(figure)], { type: 'image/svg+xml' }), figure.id, 'svg');
}

export async function downloadPng(figure: Figure): Promise<void> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(figureToSvg(figure))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * image.width, PNG_SCALE * image.height);
  canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
  save(await canvas.convertToBlob(), figure.id, 'png');
}
