import { glossary, type Term } from './glossary.js';
import { staticBlocks, type Presentation, type StaticBlock } from './presentation.js';

function wordsOf(block: StaticBlock): (string | undefined)[] {
  if (block.kind === 'text') return [block.text];
  const words = [block.title, block.caption];
  if (block.kind === 'drawing') return words;
  if (block.kind === 'table') return [...words, ...block.columns.map(({ label }) => label)];
  const legend = block.layers.map((layer) =>
    layer.type === 'cells' ? layer.scale.label : layer.name,
  );
  return [...words, block.x.label, block.y.label, ...legend];
}

/** The glossary's entries for the terms that these parts of a result use. */
export function termsIn(
  parts: Partial<Presentation>,
  warnings: { message: string }[] = [],
): Term[] {
  const { findings = [], keyFigures = [], sections = [] } = parts;
  const text = [
    ...findings,
    ...warnings.map(({ message }) => message),
    ...keyFigures.flatMap(({ label, detail }) => [label, detail]),
    ...sections.flatMap(({ title, lead }) => [title, lead]),
    ...staticBlocks({ sections }).flatMap(wordsOf),
  ].join('\n');
  return glossary.filter(({ written }) => written.test(text));
}
