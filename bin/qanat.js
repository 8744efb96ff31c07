#!/usr/bin/env node
import { existsSync } from 'node:fs';

const built = new URL('../apps/cli/dist/index.js', import.meta.url);

if (existsSync(built)) {
  const { runCommand } = await import(built.href);
  await runCommand(process.argv.slice(2));
} else {
  console.error('qanat: The command has not been built. Run "npm ci" in the Qanat folder.');
  process.exitCode = 1;
}
