import type { Presentation } from '@qanat/figures';
import type { Report, Study, StudyExport } from '@qanat/studies';
import path from 'node:path';
import type { CommonSettings } from '../flags/common-flags.js';
import { writeOutputFolder } from './output-folder.js';
import { describeOrigin, type Origin } from './provenance.js';

const WIDEST_TEXT = 100;

interface Delivery extends Pick<CommonSettings, 'json' | 'out'> {
  /** Not called for JSON alone. */
  present(): Presentation;
  presentPage?(id: string): Presentation | null;
  exports?(): StudyExport[];
  origin: Origin;
}

/** Prints a report, and writes its files if asked to. */
export async function deliver(
  report: Report,
  { json, out, present, presentPage, exports, origin }: Delivery,
): Promise<void> {
  const { kind, version, options, warnings, result } = report;
  const toJson = () => `${JSON.stringify({ kind, version, options, warnings, result })}\n`;
  let presented: Presentation | undefined;
  const summary = () => ({ presentation: (presented ??= present()), warnings });

  let filesNote = '';
  if (out !== undefined) {
    const content = { ...summary(), provenance: describeOrigin(origin, options) };
    const inputs = origin.files.map(({ file }) => file.path);
    const { resultFiles } = await import('./result-files.js');
    const files = resultFiles({ json: toJson(), content, presentPage, exports: exports?.() ?? [] });
    const count = await writeOutputFolder(out, files, inputs);
    filesNote = `\nWrote ${count} files. Open ${path.join(out, 'report.html')} for the whole report.\n`;
  }
  if (json) {
    process.stdout.write(toJson());
    return;
  }
  const { reportToText } = await import('@qanat/figures/render');
  const width = Math.min(WIDEST_TEXT, process.stdout.columns || WIDEST_TEXT);
  process.stdout.write(reportToText(summary(), width) + filesNote);
}

export function deliverStudy(
  study: Study,
  report: Report,
  settings: Pick<CommonSettings, 'json' | 'out'>,
  origin: Omit<Origin, 'schema'>,
): Promise<void> {
  return deliver(report, {
    ...settings,
    present: () => study.present(report),
    presentPage: (id) => study.presentPage?.(report, id) ?? null,
    exports: () => study.exports?.(report) ?? [],
    origin: { ...origin, schema: study.options },
  });
}
