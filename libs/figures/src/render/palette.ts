import type { Paint } from '../drawing.js';

/** The shade of each role. The numbered ones follow Okabe and Ito's colour-blind-safe set. */
// prettier-ignore
export const palettes = {
  light: {
    primary: '#0d6b7d', accent: '#c2560f', ink: '#17242b', muted: '#667176', grid: '#e9e7e1', paper: '#ffffff',
    0: '#0072b2', 1: '#d55e00', 2: '#00916a', 3: '#b85f93', 4: '#c98a00', 5: '#3f9fd6', 6: '#5b4a9e', 7: '#6b6b6b',
  },
  dark: {
    primary: '#57b4c2', accent: '#f0a868', ink: '#e1e8ea', muted: '#9aa9af', grid: '#27363e', paper: '#152127',
    0: '#5aa9e6', 1: '#f08a4b', 2: '#3cc79f', 3: '#e29bc4', 4: '#e9c34a', 5: '#a3dbf7', 6: '#a99bea', 7: '#b5b5b5',
  },
};

const NUMBERED_COLOURS = 8;

export type Role = keyof typeof palettes.light;

/** A paint as a CSS colour. `shade` gives the colour of a role; by default, on white paper. */
export function resolvePaint(paint: Paint, shade = (role: Role) => palettes.light[role]): string {
  if (typeof paint === 'number') return shade((paint % NUMBERED_COLOURS) as Role);
  return paint.startsWith('#') ? paint : shade(paint as Role);
}
