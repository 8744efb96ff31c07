import { formatNumber } from '@qanat/figures';
import { droughtIndexLabel } from '../../drought/present/wording.js';
import { counted } from '../../study/index.js';
import type { Analysis } from '../analyse-region.js';

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;
const LEFT_TO_RIGHT_MARK = '\u200e';

/** A user's name for an English sentence. The mark keeps what follows a Persian name on its right. */
export function named(name: string): string {
  const line = name.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return RIGHT_TO_LEFT.test(line) ? line + LEFT_TO_RIGHT_MARK : line;
}

/** A share of area, in whole percent where that hides nothing. */
export function percent(share: number): string {
  const whole = Math.round(100 * share);
  if (whole === 0 && share > 1e-9) return 'under 1%';
  return whole === 100 && Math.abs(share - 1) > 1e-5 && share < 1 ? 'over 99%' : `${whole}%`;
}

export const wholeNumber = (value: number | null) => formatNumber(value, 'integer');

export const leadLabel = ({ result }: Analysis) => droughtIndexLabel(result.eventIndex);

/** "Severely dry" in mid-sentence; "D2 Severe drought" becomes "in severe drought (D2)". */
export function asState(label: string): string {
  const [, code, words] = /^(D\d) (.*)$/.exec(label) ?? [];
  return code ? `in ${words.toLowerCase()} (${code})` : label.toLowerCase();
}

export const agoLabel = (months: number) =>
  months === 0 ? 'Latest' : `${counted(months, 'month')} earlier`;
