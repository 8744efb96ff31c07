import { NumberInput, Select, SimpleGrid, TagsInput, TextInput } from '@mantine/core';
import { classSchemes } from '@qanat/hydro';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useRouter } from 'next/navigation';
import { useState } from 'react';
import { faultOf, fieldError, type Schemas } from '@/shared/api/client';
import { defaultValues, optionFields, type OptionField } from '@/shared/options/option-fields';
import { OptionsForm } from '@/shared/options/options-form';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { Loaded } from '@/shared/ui/loaded';
import { LoadedPage } from '@/shared/ui/loaded-page';
import { Panel } from '@/shared/ui/panel';
import { bulletinOptionsQuery, changeSchedule, createSchedule, deleteSchedule } from './api';
import { regionsQuery, scheduleQuery, type Schedule } from './api';
import { EditorPage } from './editor-page';
import { calendarLabels } from './schedule-card';

type Settings = Required<Omit<Schemas['NewSchedule'], 'paused'>>;

const COLUMNS = { base: 1, '480px': 2, '900px': 4 };

function settingsOf(schedule: Schedule | undefined, fields: OptionField[]): Settings {
  if (schedule) {
    const { id, regionName, owner, upcoming, revision, paused, ...settings } = schedule;
    return settings;
  }
  return {
    name: 'Monthly drought bulletin',
    regionId: '',
    options: defaultValues(fields),
    calendar: 'gregorian',
    day: 5,
    time: '08:00',
    timeZone: new Intl.DateTimeFormat().resolvedOptions().timeZone,
    recipients: [],
    alertClass: null,
  };
}

function ScheduleForm({ schedule, fields }: { schedule?: Schedule; fields: OptionField[] }) {
  const { projectId } = useProject();
  const router = useRouter();
  const { data: regions = [] } = useQuery(regionsQuery(projectId));
  // The revision that the edit starts from, whatever is fetched meanwhile.
  const [opened] = useState(schedule);
  const [draft, setDraft] = useState(() => settingsOf(schedule, fields));
  const change = (patch: Partial<Settings>) => setDraft((before) => ({ ...before, ...patch }));

  const scheme = draft.options.classes === 'usdm' ? classSchemes.usdm : classSchemes.mckee;
  const alertClasses = scheme.classes.slice(0, scheme.droughtClasses).map(({ label }) => label);
  const settings = {
    ...draft,
    regionId: draft.regionId || (regions.at(0)?.id ?? ''),
    alertClass: alertClasses.find((label) => label === draft.alertClass) ?? null,
  };
  const save = useMutation({
    mutationFn: () =>
      opened ? changeSchedule(projectId, opened, settings) : createSchedule(projectId, settings),
    meta: { leavesPage: true },
    onSuccess: () => router.push(routes.reports(projectId)),
  });
  const errorAt = (name: keyof Settings) => fieldError(save.error, name);
  const { message = '', place } = faultOf(save.error) ?? {};
  const faulty = place?.option ?? '';
  const wrongAddress = /^recipients\.(\d+)$/.exec(faulty);

  return (
    <EditorPage
      noun="schedule"
      existing={
        schedule && {
          name: schedule.name,
          consequence: 'No more bulletins are made. Those that were issued stay.',
          remove: () => deleteSchedule(projectId, schedule.id),
        }
      }
      save={save}
      fields={[
        ...Object.keys(settings),
        ...fields.map(({ name }) => name),
        ...(wrongAddress ? [faulty] : []),
      ]}
    >
      <Panel title="What and for whom">
        <SimpleGrid type="container" cols={{ base: 1, '700px': 2 }} spacing="lg">
          <TextInput
            label="Name"
            required
            value={settings.name}
            error={errorAt('name')}
            onChange={(event) => change({ name: event.currentTarget.value })}
          />
          <Select
            label="Region"
            allowDeselect={false}
            data={regions.map(({ id, name }) => ({ value: id, label: name }))}
            value={settings.regionId}
            error={errorAt('regionId')}
            onChange={(regionId) => change({ regionId: regionId ?? '' })}
          />
          <TagsInput
            label="Recipients"
            description="Mail addresses. Each gets the summary and the PDF, and needs no account."
            splitChars={[',', ';', ' ']}
            value={settings.recipients}
            error={
              wrongAddress
                ? 'One of these is not a mail address. Mend or remove it.'
                : errorAt('recipients')
            }
            onChange={(recipients) => change({ recipients })}
          />
          <Select
            label="Alert"
            description="A further mail when half of a district comes into this class or a drier one."
            allowDeselect={false}
            data={[{ value: '', label: 'No alerts' }, ...alertClasses]}
            value={settings.alertClass ?? ''}
            error={errorAt('alertClass')}
            onChange={(alertClass) => change({ alertClass })}
          />
        </SimpleGrid>
      </Panel>
      <Panel
        title="When"
        lead="Each bulletin reports on the month before. A month that lacks the day uses its last."
      >
        <SimpleGrid type="container" cols={COLUMNS} spacing="lg">
          <Select
            label="Calendar"
            allowDeselect={false}
            data={Object.entries(calendarLabels).map(([value, label]) => ({ value, label }))}
            value={settings.calendar}
            error={errorAt('calendar')}
            onChange={(calendar) => change({ calendar: calendar as Settings['calendar'] })}
          />
          <NumberInput
            label="Day of the month"
            min={1}
            max={31}
            allowDecimal={false}
            defaultValue={settings.day}
            error={errorAt('day')}
            onChange={(day) => change({ day: Number(day) })}
          />
          <TextInput
            label="Time of day"
            type="time"
            value={settings.time}
            error={errorAt('time')}
            onChange={(event) => change({ time: event.currentTarget.value })}
          />
          <Select
            label="Time zone"
            searchable
            allowDeselect={false}
            limit={50}
            data={[...new Set([settings.timeZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])]}
            value={settings.timeZone}
            error={errorAt('timeZone')}
            onChange={(timeZone) => change({ timeZone: timeZone ?? 'UTC' })}
          />
        </SimpleGrid>
      </Panel>
      <Panel title="Content">
        <OptionsForm
          fields={fields}
          values={settings.options}
          fault={{ option: faulty, message }}
          onChange={(options) => change({ options })}
        />
      </Panel>
    </EditorPage>
  );
}

export function SchedulePage({ scheduleId }: { scheduleId: string }) {
  const { projectId } = useProject();
  const isNew = scheduleId === 'new';
  const schedule = useQuery({
    ...scheduleQuery(projectId, scheduleId),
    enabled: !isNew,
  });
  return (
    <Loaded query={useQuery(bulletinOptionsQuery)}>
      {(schema) =>
        isNew ? (
          <ScheduleForm fields={optionFields(schema)} />
        ) : (
          <LoadedPage query={schedule} list={{ href: routes.reports(projectId), label: 'reports' }}>
            {(stored) => <ScheduleForm schedule={stored} fields={optionFields(schema)} />}
          </LoadedPage>
        )
      }
    </Loaded>
  );
}
