import { readdirSync } from 'node:fs';
import type { Client } from '../../testing/index.js';

/** A project's things, by the names of the path parameters. */
export type Ids = Record<string, string>;

export interface Furnishing {
  /** The path under which the project's routes lie. */
  project: string;
  owner: Client;
  /** Who will call the routes. What only its maker may change must be theirs. */
  member: Client & { role: string };
  /** The address of a new account. */
  newAccount(): Promise<string>;
}

export interface Call {
  /** A valid body, or as many as it takes to use every field that holds an id. */
  bodies?: (ids: Ids) => unknown[];
  query?: string;
  /** Path parameters that are to differ from the project's usual ones. */
  path?: (ids: Ids) => Ids;
  /** The code of a refusal that only a caller with access can meet, where success is too costly. */
  refusal?: string;
}

/** What the access test needs in order to call one module's routes. */
export interface Fixture {
  /** Fixtures furnish a project in this order, so that each finds the ids of the earlier ones. */
  turn: number;
  furnish(furnishing: Furnishing, ids: Ids): Promise<Ids>;
  /** By operation id. A route with no body and no query needs no entry. */
  calls: Record<string, Call>;
}

/** The `fixture` that each file of the folder `fixtures` exports. */
export async function loadFixtures(): Promise<Fixture[]> {
  const fixtures: Fixture[] = [];
  for (const file of readdirSync(new URL('fixtures', import.meta.url))) {
    fixtures.push((await import(`./fixtures/${file}`)).fixture);
  }
  return fixtures.sort((a, b) => a.turn - b.turn);
}
