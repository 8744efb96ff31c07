import { parseOptions, studies, type Study } from '@qanat/studies';
import { Option, type Command } from 'commander';
import { addCommonFlags } from '../flags/common-flags.js';
import { addSchemaFlags, flagName, helpGroups } from '../flags/schema-flags.js';
import { loadInputs } from '../inputs/load-inputs.js';
import { readOptionFiles } from '../inputs/option-files.js';
import { deliverStudy } from '../output/deliver.js';
import { checkOutputFolder } from '../output/output-folder.js';
import { runWithProgress } from './run-with-progress.js';

/** The command with these words, made if need be. A group is described by its members. */
function commandAt(program: Command, words: string[]): Command {
  return words.reduce((parent, word, depth) => {
    const members = studies.filter(({ command }) => command[depth] === word && command[depth + 1]);
    return (
      parent.commands.find((child) => child.name() === word) ??
      parent.command(word).description(`${members.map(({ title }) => title).join('; ')}.`)
    );
  }, program);
}

export function addStudyCommand(program: Command, study: Study, args: string[]): void {
  const [first, ...later] = study.inputs;
  const command = commandAt(program, study.command)
    .description(study.description)
    .argument('<file>', `${first.label}. ${first.description}`);
  // The common `--column` also picks series, so it stands in for a study's own.
  const givenOptions = addSchemaFlags(command, study.options, { except: ['column'] });
  for (const { role, label, description } of later) {
    const flag = new Option(`${flagName(role)} <file>`, `${label}. ${description}`);
    command.addOption(flag.helpGroup(helpGroups.input));
  }
  const commonSettings = addCommonFlags(command);

  command.action(async (file: string, flags: Partial<Record<string, string>>) => {
    const settings = commonSettings();
    const given = await readOptionFiles(study.options, givenOptions());
    const checked = parseOptions(study, given.options);
    if (settings.out !== undefined) await checkOutputFolder(settings.out);
    const request = { ...settings, file, furtherFiles: flags, options: checked };
    const { inputs, columnOption, warnings, files } = await loadInputs(study, request);

    const options = { ...given.options, ...columnOption };
    const { threads, seed } = settings;
    const finished = await runWithProgress({ study: study.name, inputs, options, threads }, file);
    const report = {
      ...finished,
      options: { ...finished.options, seed: finished.options.seed ?? seed },
      warnings: [...warnings, ...finished.warnings],
    };
    await deliverStudy(study, report, settings, { args, files: [...files, ...given.files] });
  });
}
