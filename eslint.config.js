import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import { readdirSync } from 'node:fs';
import ts from 'typescript-eslint';

const computing = ['stats', 'hydro', 'readers', 'figures', 'studies'];
const server = [...computing, 'db', 'queue'];

/** The workspaces that each workspace may import. */
const mayImport = {
  'libs/stats': [],
  'libs/hydro': ['stats'],
  'libs/readers': ['stats', 'hydro'],
  'libs/figures': [],
  'libs/studies': ['stats', 'hydro', 'figures'],
  'libs/db': ['stats', 'hydro'],
  'libs/queue': [],
  'tools/sample-data': ['stats', 'hydro'],
  'tools/bench': [...computing, 'sample-data'],
  'apps/api': [...server, 'sample-data'],
  'apps/worker': server,
  'apps/cli': [...server, 'api', 'worker'],
  'apps/web': ['stats', 'hydro', 'figures', 'studies'],
};
const workspaces = [...Object.keys(mayImport), 'apps/e2e', 'tools/testing'].map(
  (folder) => folder.split('/')[1],
);
const runInBrowser = ['libs/stats', 'libs/hydro'];
const tests = ['**/*.spec.ts', '**/testing/**'];

function restrictImports(folder, files, extraPatterns = []) {
  const allowed = mayImport[folder];
  const forbidden = workspaces.filter((name) => !allowed.includes(name));
  const patterns = [
    {
      regex: `^@qanat/(${forbidden.join('|')})(/|$)`,
      message: `${folder} may import only: ${allowed.join(', ') || 'no other workspace'}.`,
    },
    {
      regex: `^(\\.\\./)+((apps|libs|tools)/)?(${workspaces.join('|')})/(src|dist)/`,
      message: 'Import another workspace by its package name.',
    },
    ...extraPatterns,
  ];
  return {
    files: [`${folder}/${files}`],
    ignores: tests,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const noNode = { regex: '^node:', message: 'This library also runs in a browser.' };
const noDatabase = { regex: '^(pg|@prisma/.*)$', message: 'The web app goes through the API.' };
const noOtherFeature = (feature) => ({
  regex: `^@/features/(?!${feature}/)`,
  message: 'Features share code through src/shared; routes compose them.',
});
const features = readdirSync(new URL('apps/web/src/features', import.meta.url));

export default defineConfig(
  {
    ignores: ['**/dist', '**/declarations', '**/.next', '.nx', '**/generated', '**/next-env.d.ts'],
  },
  js.configs.recommended,
  ts.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'always', { null: 'ignore' }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', ignoreRestSiblings: true },
      ],
    },
  },
  Object.keys(mayImport).map((folder) =>
    restrictImports(folder, '**/*', runInBrowser.includes(folder) ? [noNode] : []),
  ),
  restrictImports('apps/web', 'src/**/*', [noDatabase]),
  restrictImports('apps/web', 'src/shared/**/*', [noDatabase, noOtherFeature('')]),
  features.map((feature) =>
    restrictImports('apps/web', `src/features/${feature}/**/*`, [
      noDatabase,
      noOtherFeature(feature),
    ]),
  ),
  {
    files: ['apps/web/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
);
