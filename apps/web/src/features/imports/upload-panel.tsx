import { Button, Checkbox, CloseButton, Loader, NativeSelect, Text } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { faultOf, type Schemas } from '@/shared/api/client';
import { Disclosure } from '@/shared/ui/disclosure';
import { Facts } from '@/shared/ui/facts';
import { Failure } from '@/shared/ui/failure';
import { Panel } from '@/shared/ui/panel';
import { ProgressLine } from '@/shared/ui/progress-line';
import { Warnings } from '@/shared/ui/warnings';
import { countOf, variableLabel } from '@/shared/wording';
import type { Upload } from './api';
import { FirstRows } from './first-rows';
import { PreviewSeries } from './preview-series';
import { ReadOptionsForm } from './read-options-form';
import { VariableQuestion } from './variable-question';

type Preview = Schemas['ImportPreview'];

interface UploadPanelProps {
  upload: Upload;
  preview: UseQueryResult<Preview>;
  /** The file is on its way to be stored. */
  isConfirming: boolean;
  onChange: (patch: Partial<Upload>) => void;
  onRemove: () => void;
}

function describeContents({ format, series, events, stations }: Preview): string {
  return [
    format.label,
    series.length > 0 && countOf(series.length, 'record'),
    events &&
      `${countOf(events.count, 'event')} with ${events.columns.map(({ name }) => name).join(', ')}`,
    stations.length > 0 && countOf(stations.length, 'station'),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** How one file was understood, with the means to correct it. */
export function UploadPanel({
  upload,
  preview,
  isConfirming,
  onChange,
  onRemove,
}: UploadPanelProps) {
  // The last reading stays in view while a correction is tried, and if it is refused.
  const [shown, setShown] = useState(preview.data);
  if (preview.data && preview.data !== shown) setShown(preview.data);

  const { options, hinted, sent = 0 } = upload;
  const suggested = hinted || options.variable ? null : preview.data?.suggestedVariable;
  useEffect(() => {
    if (suggested) onChange({ hinted: suggested, options: { ...options, variable: suggested } });
  }, [suggested, options, onChange]);
  const isUnsaid =
    !options.variable &&
    !suggested &&
    shown?.series.length &&
    shown.series.every(({ variable }) => !variable);

  const fault = faultOf(preview.error);
  const isCorrected = JSON.stringify([upload.options, upload.overrides]) !== '[{},{}]';
  const meetsExisting =
    upload.existing === 'separate' || shown?.series.some(({ existing }) => existing);

  return (
    <Panel
      title={upload.file.name}
      lead={shown && describeContents(shown)}
      actions={
        <>
          {preview.isFetching && <Loader role="status" aria-label="Reading" size="xs" />}
          <CloseButton aria-label={`Remove ${upload.file.name}`} onClick={onRemove} />
        </>
      }
    >
      <Failure title="This file cannot be read as it is" fault={fault}>
        {isCorrected && (
          <Button
            variant="default"
            size="xs"
            onClick={() => onChange({ options: {}, overrides: {} })}
          >
            Undo my corrections
          </Button>
        )}
      </Failure>
      {(isConfirming || (!shown && !fault)) && (
        <ProgressLine
          label={`Upload of ${upload.file.name}`}
          share={sent}
          doing={sent < 1 ? 'Uploading' : 'Uploaded, and being read'}
        />
      )}
      {shown && (
        <>
          {shown.sheets.length > 1 && (
            <NativeSelect
              label="Sheet to read"
              maw={280}
              data={shown.sheets}
              value={String(
                options.sheet ?? shown.understood.find(({ option }) => option === 'sheet')?.value,
              )}
              onChange={({ target }) =>
                onChange({ options: { ...options, sheet: target.value }, overrides: {} })
              }
            />
          )}
          <Facts facts={shown.understood} />
          {hinted && hinted === options.variable && (
            <Text size="sm">
              The headers name no variable, so the file’s name was followed:{' '}
              <b>{variableLabel(hinted).toLowerCase()}</b>. Change it below if that is wrong.
            </Text>
          )}
          {Boolean(isUnsaid) && (
            <VariableQuestion
              count={shown.series.length}
              onAnswer={(variable) => onChange({ options: { ...options, variable } })}
            />
          )}
          <Warnings warnings={shown.warnings} />
          <PreviewSeries
            series={shown.series}
            overrides={upload.overrides}
            onChange={(overrides) => onChange({ overrides })}
            options={upload.options}
            onOptions={(options) => onChange({ options })}
          />
          {meetsExisting && (
            <Checkbox
              label="Keep the project’s records as they are, and add these beside them"
              checked={upload.existing === 'separate'}
              onChange={({ target }) =>
                onChange({ existing: target.checked ? 'separate' : 'version' })
              }
            />
          )}
          <Disclosure label="First rows of the file" reveal={shown.series.length === 0}>
            <FirstRows fileName={upload.file.name} {...shown.firstRows} />
          </Disclosure>
        </>
      )}
      <Disclosure label="Correct how it is read" reveal={fault?.place?.option !== undefined}>
        <ReadOptionsForm
          key={JSON.stringify(upload.options)}
          options={upload.options}
          isWorkbook={/\.xls\w?$/i.test(upload.file.name) || Boolean(shown?.sheets.length)}
          fault={fault}
          onApply={(options) =>
            JSON.stringify(options) === JSON.stringify(upload.options)
              ? preview.refetch()
              : onChange({ options })
          }
        />
      </Disclosure>
    </Panel>
  );
}
