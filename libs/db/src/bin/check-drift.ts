import { findDrift } from '../migrations/find-drift.js';

const sql = await findDrift();
if (sql === null) {
  console.log('The migrations match the schema.');
} else {
  console.error(`The migrations lack this:\n\n${sql}\nAdd it: npm run db:migration -- <name>`);
  process.exitCode = 1;
}
