import type { ReactElement } from 'react';
import type { KeyFigure, Presentation } from '../presentation.js';
import { box, colours, MARGIN, paragraph, words } from './theme.js';

export interface Masthead {
  issuer?: string;
  /** What kind of report it is. */
  title: string;
  subject: string;
  period: string;
  dateline: string;
  /** Such as "Revision 1". Every page carries them. */
  marks: string[];
}

const PALE = '#b9dbe2';

function masthead({ issuer, title, subject, period, dateline, marks }: Masthead): ReactElement {
  const badge = {
    fontSize: 8,
    fontWeight: 'bold',
    color: colours.deep,
    backgroundColor: '#f6c177',
    borderRadius: 2,
    paddingHorizontal: 5,
    marginLeft: 4,
  } as const;
  return box(
    {
      style: {
        flexDirection: 'row',
        alignItems: 'flex-end',
        backgroundColor: colours.deep,
        color: colours.paper,
        margin: -MARGIN,
        marginBottom: 12,
        paddingHorizontal: MARGIN,
        paddingTop: 20,
        paddingBottom: 12,
      },
    },
    box(
      { style: { flex: 1, paddingRight: 12 } },
      issuer ? words(issuer, { fontSize: 9, color: PALE }) : null,
      words(title, { fontSize: 24, fontWeight: 'bold', lineHeight: 1.3 }),
      words(subject, { fontSize: 13, maxLines: 2, textOverflow: 'ellipsis' }),
    ),
    box(
      { style: { alignItems: 'flex-end' } },
      box(
        { style: { flexDirection: 'row', marginBottom: 4 } },
        ...marks.map((mark) => words(mark, badge)),
      ),
      words(period, { fontSize: 16, fontWeight: 'bold' }),
      words(dateline, { fontSize: 9, color: PALE, marginBottom: 2 }),
    ),
  );
}

const notice = (messages: string[]) =>
  box(
    {
      style: {
        backgroundColor: colours.alarm,
        borderLeftWidth: 3,
        borderColor: colours.accent,
        paddingHorizontal: 9,
        paddingTop: 5,
        paddingBottom: 3,
        marginBottom: 9,
      },
    },
    ...messages.map((message, i) =>
      paragraph(message, { fontSize: 8.5, fontWeight: i === 0 ? 'bold' : 'normal' }),
    ),
  );

const keyFigure = ({ label, value, detail }: KeyFigure) =>
  box(
    { style: { flex: 1, backgroundColor: colours.wash, paddingHorizontal: 9, paddingVertical: 5 } },
    words(label, { fontSize: 8, color: colours.muted }),
    words(value, { fontSize: 18, fontWeight: 'bold', lineHeight: 1.3, color: colours.deep }),
    words(detail ?? ' ', { fontSize: 7.5, color: colours.muted }),
  );

const finding = (text: string) =>
  box(
    { wrap: false, style: { flexDirection: 'row', marginBottom: 2 } },
    paragraph('•', { width: 10, color: colours.primary }),
    paragraph(text, { flex: 1 }),
  );

/** The masthead, the warnings and the answer. */
export function frontMatter(
  head: Masthead,
  warnings: { message: string }[],
  { keyFigures, findings: [first, ...rest] }: Presentation,
): ReactElement[] {
  return [
    masthead(head),
    ...(warnings.length > 0 ? [notice(warnings.map(({ message }) => message))] : []),
    paragraph(first, { fontSize: 12, fontWeight: 'bold', lineHeight: 1.35, marginBottom: 7 }),
    box({ style: { flexDirection: 'row', gap: 6, marginBottom: 9 } }, ...keyFigures.map(keyFigure)),
    box({ style: { marginBottom: 5 } }, ...rest.map(finding)),
  ];
}
