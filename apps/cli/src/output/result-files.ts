import { safeFileName, staticBlocks, tableToCsv, type Presentation } from '@qanat/figures';
import { figureToSvg, reportToHtml, type ReportContent } from '@qanat/figures/render';
import type { StudyExport } from '@qanat/studies';
import type { OutputFile, OutputFiles } from './output-folder.js';

const REPORT = 'report.html';
const RESULT = 'result.json';

interface Result {
  json: string;
  content: ReportContent;
  presentPage?(id: string): Presentation | null;
  exports: StudyExport[];
}

/** Gives out the names in a folder. Those that would clash, even in letter case, are numbered. */
function createNamer(reserved: string[] = []) {
  const taken = new Set(reserved.map((name) => name.toLowerCase()));
  return (id: string, ending = '') => {
    const stem = safeFileName(id);
    let name = stem + ending;
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${stem}-${copy}${ending}`;
    taken.add(name.toLowerCase());
    return name;
  };
}

function blockFiles(presentation: Presentation, reserved?: string[]) {
  const nameOf = createNamer(reserved);
  return staticBlocks(presentation)
    .filter((block) => block.kind !== 'text')
    .map((block) =>
      block.kind === 'table'
        ? { path: nameOf(block.id, '.csv'), render: () => tableToCsv(block) }
        : { path: nameOf(block.id, '.svg'), render: () => figureToSvg(block) },
    );
}

/** What `--out` writes. Each further page has a folder with its report, tables and figures. */
export function resultFiles({ json, content, presentPage, exports }: Result): OutputFiles {
  const { presentation } = content;
  const exported = exports.map(({ name }) => name).filter((name) => !name.endsWith('.zip'));
  const blocks = blockFiles(presentation, exported);
  const nameOf = createNamer();
  const folders = new Map(presentation.pages?.items.map(({ id }) => [id, nameOf(id)]));
  const linkFrom = (start: string) => (id: string) => {
    const folder = folders.get(id);
    return folder && `${start}/${encodeURIComponent(folder)}/${REPORT}`;
  };

  function* pageFiles(id: string, folder: string): Iterable<OutputFile> {
    const page = presentPage?.(id);
    if (!page) return;
    const parent = { title: presentation.title, href: `../../${REPORT}` };
    const links = { page: linkFrom('..'), parent };
    const html = reportToHtml({ ...content, presentation: page, warnings: [], links });
    yield { path: `${folder}/${REPORT}`, content: html };
    for (const { path, render } of blockFiles(page)) {
      yield { path: `${folder}/${path}`, content: render() };
    }
  }

  function* files(): Iterable<OutputFile> {
    yield { path: RESULT, content: json };
    yield {
      path: REPORT,
      content: reportToHtml({ ...content, links: { page: linkFrom('pages') } }),
    };
    for (const { path, render } of blocks) yield { path, content: render() };
    for (const [id, folder] of folders) yield* pageFiles(id, `pages/${folder}`);
    for (const studyExport of exports) yield* studyExport.files();
  }

  return {
    planned: [RESULT, REPORT, ...exported, ...blocks.map(({ path }) => path)],
    files: files(),
  };
}
