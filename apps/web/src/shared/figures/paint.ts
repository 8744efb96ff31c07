import { palettes, type Role } from '@qanat/figures/render';
import type { CSSProperties } from 'react';

export const shade = (role: Role) => `var(--figure-${role})`;

/** Defines the variables behind `shade`, which follow the page's colour scheme. */
export const paintVariables: CSSProperties = Object.fromEntries(
  (Object.keys(palettes.light) as Role[]).map((role) => [
    `--figure-${role}`,
    `light-dark(${palettes.light[role]}, ${palettes.dark[role]})`,
  ]),
);
