import type { Presentation } from '../presentation.js';

/** Where a result came from: enough to repeat it. */
export interface Provenance {
  /** Qanat's version. */
  version: string;
  inputs: { label: string; value: string }[];
  /** Every option by its readable name, the seed among them. */
  options: { label: string; value: string }[];
  command?: string;
  /** What else it takes to run the command. */
  commandNote?: string;
}

export interface ReportContent {
  presentation: Presentation;
  warnings: { message: string }[];
  provenance: Provenance;
  /** Where the result's other pages are. Without it, nothing links to them. */
  links?: {
    page(id: string): string | undefined;
    /** The result that this is a page of. */
    parent?: { title: string; href: string };
  };
}
