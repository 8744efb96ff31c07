import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { Eye, Pause, Pencil, Play } from 'lucide-react';
import Link from 'next/link';
import { useRouter } from 'next/navigation';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { Facts } from '@/shared/ui/facts';
import { Panel } from '@/shared/ui/panel';
import { countOf } from '@/shared/wording';
import { changeSchedule, previewSchedule, type Schedule } from './api';

export const calendarLabels = { gregorian: 'Gregorian', 'solar-hijri': 'Solar Hijri' };

function Actions({ schedule }: { schedule: Schedule }) {
  const { projectId } = useProject();
  const router = useRouter();
  const { id, paused } = schedule;
  const preview = useMutation({
    mutationFn: () => previewSchedule(projectId, id),
    meta: { failureTitle: 'No preview was made' },
    onSuccess: (report) => router.push(routes.report(projectId, report.id)),
  });
  const toggle = useMutation({
    mutationFn: () => changeSchedule(projectId, schedule, { paused: !paused }),
    meta: { failureTitle: 'The schedule was not changed' },
  });
  const look = { variant: 'default', size: 'xs' };
  return (
    <>
      <Button
        {...look}
        leftSection={<Eye size={14} />}
        loading={preview.isPending}
        onClick={() => preview.mutate()}
      >
        Preview now
      </Button>
      <Button
        {...look}
        leftSection={paused ? <Play size={14} /> : <Pause size={14} />}
        loading={toggle.isPending}
        onClick={() => toggle.mutate()}
      >
        {paused ? 'Resume' : 'Pause'}
      </Button>
      <Button
        {...look}
        leftSection={<Pencil size={14} />}
        component={Link}
        href={routes.schedule(projectId, id)}
      >
        Edit
      </Button>
    </>
  );
}

export function ScheduleCard({ schedule }: { schedule: Schedule }) {
  const { name, regionName, calendar, day, time, timeZone, recipients, alertClass } = schedule;
  const [next, ...later] = schedule.upcoming.map(({ label }) => label);
  return (
    <Panel
      title={name}
      lead={`Day ${day} of each ${calendarLabels[calendar]} month at ${time}, ${timeZone} time.`}
      actions={useProject().canEdit && <Actions schedule={schedule} />}
    >
      <Facts
        facts={[
          { label: 'Region', value: <bdi>{regionName}</bdi> },
          next
            ? { label: 'Next bulletin', value: next, detail: `Then ${later.join(' and ')}` }
            : { label: 'Next bulletin', value: 'Paused' },
          {
            label: 'Mailed to',
            value:
              recipients.length > 1
                ? countOf(recipients.length, 'recipient')
                : (recipients[0] ?? 'Nobody'),
          },
          { label: 'Alerts', value: alertClass ?? 'None' },
        ]}
      />
    </Panel>
  );
}
