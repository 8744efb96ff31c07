import type { Products, Report, Study } from '../study/index.js';

/** A finished run, ready to be stored with no more computing. */
export interface Storable {
  /** The study's format version. */
  version: number;
  /** The report as JSON in UTF-8. */
  report: Uint8Array;
  /** Its first finding. */
  headline: string | undefined;
  products: Products;
}

export function toStorable(study: Study, report: Report): Storable {
  return {
    version: report.version,
    report: new TextEncoder().encode(JSON.stringify(report)),
    headline: study.present(report).findings[0],
    products: study.products?.(report) ?? {},
  };
}
