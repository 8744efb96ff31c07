import { Fragment } from 'react';
import { formatPeriod } from '@/shared/wording';

/** For a narrow column, where a line would otherwise break at the hyphen of a date. */
export function Period({ of }: { of: Parameters<typeof formatPeriod>[0] }) {
  return formatPeriod(of)
    .split(' ')
    .map((word, index) => (
      <Fragment key={index}>
        {index > 0 && ' '}
        <span style={{ whiteSpace: 'nowrap' }}>{word}</span>
      </Fragment>
    ));
}
