import { Document, Page, renderToBuffer, Text } from '@react-pdf/renderer';
import { createElement, type ReactElement } from 'react';
import { staticBlocks, type Section, type StaticBlock } from '../presentation.js';
import { toDrawing } from '../render/lay-out-chart.js';
import { printable } from '../render/markup.js';
import type { ReportContent } from '../render/report.js';
import { drawingToPdf } from './drawing.js';
import { frontMatter, type Masthead } from './front-page.js';
import { tableToPdf, type Swatches } from './table.js';
import {
  blockHeading,
  box,
  colours,
  FONT,
  MARGIN,
  paragraph,
  registerFont,
  words,
} from './theme.js';

export interface PrintedReport extends Pick<ReportContent, 'presentation' | 'warnings'> {
  masthead: Masthead;
  swatches: Swatches;
}

/** Points to a pixel of a drawing. */
const SCALE = { frontPage: 0.68, inside: 0.63 };

const sectionHeading = (title: string) =>
  box(
    { style: { borderBottomWidth: 1, borderColor: colours.primary, marginBottom: 7 } },
    words(title, { fontSize: 13, fontWeight: 'bold', color: colours.deep }),
  );

function printBlock(
  block: StaticBlock,
  swatches: Swatches,
  lead: ReactElement | null,
  scale: number,
) {
  if (block.kind === 'table') return tableToPdf(block, swatches, lead);
  const content =
    block.kind === 'text'
      ? [paragraph(block.text)]
      : [blockHeading(block), drawingToPdf(toDrawing(block), scale)];
  return [box({ wrap: false, style: { marginBottom: 10 } }, lead, ...content)];
}

function printSection(section: Section, swatches: Swatches, isFirst: boolean): ReactElement[] {
  return staticBlocks({ sections: [section] }).flatMap((block, i) =>
    printBlock(
      block,
      swatches,
      i === 0 && !isFirst ? sectionHeading(section.title) : null,
      isFirst ? SCALE.frontPage : SCALE.inside,
    ),
  );
}

function footer(title: string, marks: string[]): ReactElement {
  const style = { fontSize: 7, color: colours.muted };
  return box(
    {
      fixed: true,
      style: {
        position: 'absolute',
        left: MARGIN,
        right: MARGIN,
        bottom: 20,
        flexDirection: 'row',
      },
    },
    words(title, { ...style, flex: 1, maxLines: 1, textOverflow: 'ellipsis' }),
    words(marks.join(' · '), { ...style, fontWeight: 'bold', color: colours.accent }),
    createElement(Text, {
      style: { ...style, width: 56, textAlign: 'right' },
      render: ({ pageNumber, totalPages }) => `Page ${pageNumber} of ${totalPages}`,
    }),
  );
}

/** A report on A4 pages, with its figures as vector graphics. Only in Node. */
export async function reportToPdf(report: PrintedReport): Promise<Uint8Array> {
  const { presentation, warnings, masthead, swatches } = report;
  registerFont();
  const page = createElement(
    Page,
    { size: 'A4', style: { padding: MARGIN, fontFamily: FONT, color: colours.ink } },
    footer(presentation.title, masthead.marks),
    ...frontMatter(masthead, warnings, presentation),
    ...presentation.sections.flatMap((section, i) => printSection(section, swatches, i === 0)),
    box({ wrap: false }, sectionHeading('Method'), paragraph(presentation.method, { fontSize: 8 })),
  );
  const about = {
    title: printable(presentation.title),
    author: masthead.issuer,
    creator: 'Qanat',
    language: 'en',
  };
  return renderToBuffer(createElement(Document, about, page));
}
