import { Paper, VisuallyHidden } from '@mantine/core';
import { formatNumber } from '@qanat/figures';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { OriginBadge } from '@/shared/series/origin-badge';
import { QualityReport } from '@/shared/series/quality-report';
import { SuggestedStudy } from '@/shared/studies/study-buttons';
import { Facts, type Fact } from '@/shared/ui/facts';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { Page } from '@/shared/ui/page';
import { Panel } from '@/shared/ui/panel';
import { TextLink } from '@/shared/ui/text-link';
import {
  formatCount,
  formatPeriod,
  formatStep,
  missingShare,
  recordName,
  variableLabel,
  withUnit,
} from '@/shared/wording';
import { seriesQuery } from './api';
import { SeriesCompleteness } from './series-completeness';
import { SeriesMenu } from './series-menu';
import { SeriesPlot } from './series-plot';
import { SeriesVersions } from './series-versions';

const summaryFacts = ({ summary, unit, filledCount }: Schemas['SeriesDetail']): Fact[] => [
  { label: 'Values', value: formatCount(summary.count) },
  ...(filledCount > 0 ? [{ label: 'Filled with estimates', value: formatCount(filledCount) }] : []),
  { label: 'Missing', value: formatNumber(missingShare(summary), 'percent') },
  { label: 'Lowest', value: withUnit(summary.min, unit) },
  { label: 'Mean', value: withUnit(summary.mean, unit) },
  { label: 'Highest', value: withUnit(summary.max, unit) },
];

function describe(series: Schemas['SeriesDetail']): string {
  const { variable, step, calendar, summary, station, version, versions } = series;
  return [
    variable && variableLabel(variable),
    formatStep(step),
    formatPeriod(summary) + (calendar === 'solar-hijri' ? ' (Solar Hijri)' : ''),
    station && `Station ${station.name}`,
    versions.length > 1 && `Version ${version} of ${versions.length}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function SeriesLead({ series }: { series: Schemas['SeriesDetail'] }) {
  const { projectId } = useProject();
  const run = series.versions.find(({ number }) => number === series.version)?.run;
  return (
    <>
      <OriginBadge origin={series.origin} />
      {describe(series)}
      {run && (
        <>
          {series.filledCount > 0 ? ' · Filled by ' : ' · Made by '}
          <TextLink href={routes.run(projectId, run.id)}>{run.title}</TextLink>
        </>
      )}
    </>
  );
}

export function SeriesPage({ seriesId }: { seriesId: string }) {
  const { projectId } = useProject();
  const [version, setVersion] = useState<number>();
  const query = useQuery({
    ...seriesQuery(projectId, seriesId, version),
    placeholderData: keepPreviousData,
  });
  return (
    <LoadedPage query={query} list={{ href: routes.records(projectId), label: 'records' }}>
      {(series) => (
        <Page
          title={recordName(series)}
          lead={<SeriesLead series={series} />}
          back={{ href: routes.records(projectId), label: 'Records' }}
          actions={
            <>
              {series.version === series.versions[0].number && <SuggestedStudy series={series} />}
              <SeriesMenu series={series} />
            </>
          }
        >
          <Paper component="section" aria-label="Summary" withBorder p="lg">
            <Facts large facts={summaryFacts(series)} />
          </Paper>
          <VisuallyHidden component="h2">Plots</VisuallyHidden>
          <SeriesPlot series={series} />
          <SeriesCompleteness series={series} />
          <Panel title="Quality">
            <QualityReport findings={series.quality} unit={series.unit} />
          </Panel>
          <SeriesVersions series={series} onShow={setVersion} />
        </Page>
      )}
    </LoadedPage>
  );
}
