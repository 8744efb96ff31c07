import { Stack, Text } from '@mantine/core';
import { formatNumber, formatYears } from '@qanat/figures';
import {
  describeYearRange,
  periodRows,
  type JointCalculator,
  type RatedEvent,
} from '@qanat/studies';
import classes from './period-list.module.css';

interface Props {
  event: RatedEvent;
  calculator: JointCalculator;
  /** The kind whose contours are on show. */
  highlighted: string;
}

/** Every return period of the event, each with its meaning and interval. */
export function PeriodList({ event, calculator, highlighted }: Props) {
  const rows = periodRows(event, calculator);
  const risk = rows.find(({ kind }) => kind === highlighted);
  const level = formatNumber(calculator.confidence, 'percent');
  return (
    <Stack gap="xs">
      <table className={classes.table} aria-label="Return periods">
        <thead>
          <tr>
            <th scope="col">Return period</th>
            <th scope="col">
              {calculator.replicates.length > 0 ? `Years, ${level} range` : 'Years'}
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ kind, name, meaning, period, interval }) => (
            <tr key={kind} data-highlighted={kind === highlighted || undefined}>
              <th scope="row">
                {name}
                <small>{meaning}</small>
              </th>
              <td>
                {formatYears(period ?? Infinity)}
                <small>{interval ? describeYearRange(interval) : '\u00a0'}</small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Text size="sm" c="dimmed" aria-live="polite">
        {event.reason ??
          (risk &&
            `By the ${risk.name} measure, the chance of at least one such ${calculator.noun} in ` +
              `${calculator.designLife} years is ${formatNumber(risk.risk, 'percent')}.`)}
      </Text>
    </Stack>
  );
}
