import type { Chart } from './chart.js';
import type { Drawing } from './drawing.js';
import type { Table } from './table.js';

export type Figure = Chart | Drawing;

export interface Paragraph {
  kind: 'text';
  text: string;
}

/** An interactive part, which the web app looks up by name. Files show `fallback` in its place. */
export interface Widget<Data = unknown> {
  kind: 'widget';
  name: string;
  data: Data;
  fallback: (Figure | Table | Paragraph)[];
}

export type Block = Figure | Table | Paragraph | Widget;

export interface Section {
  id: string;
  title: string;
  /** What the section shows, in a sentence. */
  lead?: string;
  blocks: Block[];
}

/** A headline number. */
export interface KeyFigure {
  label: string;
  value: string;
  detail?: string;
}

/** A result as people read it: the answer, then the main section, then the evidence. */
export interface Presentation {
  title: string;
  /** The answer in plain sentences, the most important first. */
  findings: string[];
  keyFigures: KeyFigure[];
  /** The first is always in view; the web app puts the others behind tabs. */
  sections: Section[];
  /** Further pages of the result, each a presentation of its own that is made when opened. */
  pages?: { label: string; items: { id: string; title: string }[] };
  /** What was done, in a paragraph that can go into a report. */
  method: string;
}

export type StaticBlock = Exclude<Block, Widget>;

/** The blocks of the sections in order, as a file shows them: each widget by its fallback. */
export function staticBlocks({ sections }: Pick<Presentation, 'sections'>): StaticBlock[] {
  return sections
    .flatMap((section) => section.blocks)
    .flatMap((block) => (block.kind === 'widget' ? block.fallback : [block]));
}
