import { Font, Text, View, type TextProps, type ViewProps } from '@react-pdf/renderer';
import { createRequire } from 'node:module';
import { createElement, type ReactElement, type ReactNode } from 'react';
import { printable } from '../render/markup.js';
import { palettes } from '../render/palette.js';

export type Style = Exclude<ViewProps['style'], unknown[] | undefined>;

export const FONT = 'Vazirmatn';
export const MARGIN = 40;
/** Of the text on an A4 page, in points. */
export const WIDTH = 595 - 2 * MARGIN;

export const colours = { ...palettes.light, deep: '#0b3c49', wash: '#eef4f5', alarm: '#fdf1e4' };

/** A longer word would run out of its column. */
const LONGEST_WORD = 22;

const fontFile = (weight: string) =>
  createRequire(import.meta.url).resolve(`vazirmatn/fonts/ttf/Vazirmatn-${weight}.ttf`);

/** One family for Latin and Persian, which the layout engine shapes and orders by itself. */
export function registerFont(): void {
  if (Font.getRegisteredFontFamilies().includes(FONT)) return;
  Font.register({
    family: FONT,
    fonts: [{ src: fontFile('Regular') }, { src: fontFile('Bold'), fontWeight: 'bold' }],
  });
  const piece = new RegExp(`.{1,${LONGEST_WORD}}`, 'gu');
  Font.registerHyphenationCallback((word) => word.match(piece) ?? [word]);
}

export const box = (props: ViewProps, ...children: ReactNode[]): ReactElement =>
  createElement(View, props, ...children);

export const words = (text: string, style: Style = {}, props: TextProps = {}): ReactElement =>
  createElement(Text, { ...props, style }, printable(text));

export const paragraph = (text: string, style: Style = {}) =>
  words(text, { fontSize: 9, lineHeight: 1.45, ...style });

export const blockHeading = ({ title, caption }: { title: string; caption?: string }) =>
  box(
    { style: { marginBottom: 4 } },
    words(title, { fontSize: 9.5, fontWeight: 'bold' }),
    caption ? paragraph(caption, { fontSize: 7.5, lineHeight: 1.35, color: colours.muted }) : null,
  );
