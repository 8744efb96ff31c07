import { NumberInput, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import { FormDialog } from '@/shared/ui/form-dialog';
import { countOf, formatCount } from '@/shared/wording';
import { takeOffer, type RunPath } from './api';

interface OfferDialogProps {
  path: RunPath;
  offer: Schemas['SeriesOffer'];
  onClose: () => void;
}

function describeOutcome(all: Schemas['ImportedSeries'][]): string {
  const changed = all.filter(({ outcome }) => outcome !== 'unchanged');
  if (changed.length === 0) return 'The project holds these values already.';
  if (changed.length > 1) return `${countOf(changed.length, 'record')} were added to the project.`;
  const [{ name, version, outcome }] = changed;
  return outcome === 'created'
    ? `“${name}” was added to the project.`
    : `“${name}” is now at version ${version}.`;
}

/** Adds series that a result offers to the project. */
export function OfferDialog({ path, offer, onClose }: OfferDialogProps) {
  const { id, label, description, choices } = offer;
  const [choice, setChoice] = useState<number | string>(1);
  const saving = useMutation({
    mutationFn: () => takeOffer(path, { offer: id, choice: Number(choice) }),
    onSuccess(stored) {
      notifications.show({
        message: describeOutcome(stored),
        closeButtonProps: { 'aria-label': 'Dismiss' },
      });
      onClose();
    },
  });
  return (
    <FormDialog
      title={label}
      submitLabel="Save to the project"
      mutation={saving}
      onSubmit={() => saving.mutate()}
      onClose={onClose}
    >
      <Text size="sm">{description}</Text>
      {choices && (
        <NumberInput
          data-autofocus
          required
          label={choices.label}
          description={`From 1 to ${formatCount(choices.count)}`}
          min={1}
          max={choices.count}
          allowDecimal={false}
          value={choice}
          onChange={setChoice}
        />
      )}
    </FormDialog>
  );
}
