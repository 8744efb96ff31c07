import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Play, Plus } from 'lucide-react';
import Link from 'next/link';
import type { Schemas } from '@/shared/api/client';
import { studiesQuery } from '@/shared/api/project-queries';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { isHourlyOrFiner, runsAtOnce, studiesFor } from './study-inputs';
import { useStartRun } from './use-start-run';

interface NewStudyButtonProps {
  label?: string;
  input?: string;
  variant?: string;
}

export function NewStudyButton({ label = 'New study', input, variant }: NewStudyButtonProps) {
  const { projectId, canEdit } = useProject();
  if (!canEdit) return null;
  return (
    <Button
      component={Link}
      href={routes.newRun(projectId, input ? { input } : undefined)}
      variant={variant}
      leftSection={<Plus size={16} />}
    >
      {label}
    </Button>
  );
}

/** One click to the study that a series most likely came for, and a way to the others. */
export function SuggestedStudy({ series }: { series: Schemas['Series'] }) {
  const { canEdit } = useProject();
  const { data: studies } = useQuery(studiesQuery);
  const start = useStartRun();
  if (!canEdit || !studies) return null;

  const input = { kind: 'series', variable: series.variable } as const;
  const ready = studiesFor(studies, input).filter((candidate) => runsAtOnce(candidate, input));
  const isHourly = isHourlyOrFiner(series.step);
  const study = ready.find(({ inputs: [slot] }) => Boolean(slot.hourly) === isHourly) ?? ready[0];
  if (!study) return <NewStudyButton input={series.id} />;
  const inputs = { [study.inputs[0].role]: [{ seriesId: series.id }] };
  return (
    <>
      <Button
        leftSection={<Play size={15} />}
        loading={start.isPending || start.isSuccess}
        onClick={() => start.mutate({ study: study.name, inputs })}
      >
        Run {study.title.charAt(0).toLowerCase() + study.title.slice(1)}
      </Button>
      <NewStudyButton label="Set up a study" input={series.id} variant="default" />
    </>
  );
}
