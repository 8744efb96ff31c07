import { Button, Checkbox, Group, Text } from '@mantine/core';
import { formatRoughDuration } from '@qanat/figures';
import { Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { faultOf, type Schemas } from '@/shared/api/client';
import { defaultValues, optionFields } from '@/shared/options/option-fields';
import { OptionsForm } from '@/shared/options/options-form';
import { useStartRun } from '@/shared/studies/use-start-run';
import { Failure } from '@/shared/ui/failure';
import { Form } from '@/shared/ui/form';
import { Panel } from '@/shared/ui/panel';
import { columnsOf, type Candidate } from './candidates';
import { completeSelection, initialChoices } from './selection';
import { SlotPickers } from './slot-pickers';
import { useEstimate } from './use-estimate';

interface RunFormProps {
  study: Schemas['Study'];
  candidates: Candidate[];
  asked?: Candidate;
  /** The run that is being repeated with changes. */
  parent?: Schemas['Run'];
}

export function RunForm({ study, candidates, asked, parent }: RunFormProps) {
  const start = useStartRun({ inForm: true });
  const [choices, setChoices] = useState(() =>
    initialChoices(study, candidates, { asked, parent }),
  );
  const [options, setOptions] = useState(() => ({
    ...defaultValues(optionFields(study.options)),
    ...parent?.options,
  }));
  const [useNewest, setUseNewest] = useState(false);

  const selection = useMemo(
    () => completeSelection(study.inputs, candidates, choices),
    [study, candidates, choices],
  );
  const chosen = Object.values(selection).flat();
  const versionsRead = useMemo(
    () => new Map(parent?.inputs.map(({ seriesId, version }) => [seriesId, version])),
    [parent],
  );
  const hasGrown = chosen.some(({ id, version }) => (versionsRead.get(id) ?? version) !== version);
  const unfilled =
    chosen.length === 0
      ? study.inputs[0]
      : study.inputs.find(({ role, optional }) => !optional && !selection[role].length);

  const run = useMemo((): Schemas['NewRun'] => {
    const reference = ({ kind, id }: Candidate) =>
      kind === 'events'
        ? { eventSetId: id }
        : { seriesId: id, version: useNewest ? undefined : (versionsRead.get(id) ?? undefined) };
    const inputs = Object.entries(selection).map(([role, all]) => [role, all.map(reference)]);
    return { study: study.name, inputs: Object.fromEntries(inputs), options, parentId: parent?.id };
  }, [study, selection, options, useNewest, versionsRead, parent]);
  const { estimate, refusal } = useEstimate(unfilled ? undefined : run);
  const [submitted, setSubmitted] = useState<Schemas['NewRun']>();

  const fields = optionFields(study.options, columnsOf(chosen));
  const earlierFault = submitted ? undefined : (parent?.error ?? undefined);
  const fault = refusal ?? (submitted === run ? faultOf(start.error) : earlierFault);
  const faulty = fields.find(({ name }) => name === fault?.place?.option);
  const quiet = submitted !== run && !earlierFault;

  function submit() {
    setSubmitted(run);
    if (!refusal) start.mutate(run);
  }

  return (
    <Form error={null} onSubmit={submit}>
      <Panel title="Inputs">
        <SlotPickers
          slots={study.inputs}
          candidates={candidates}
          selection={selection}
          onChange={(role, ids) => setChoices({ ...choices, [role]: ids })}
        />
        {hasGrown && (
          <Checkbox
            label="Use the newest versions of the records"
            description="They have changed since the earlier run, whose versions are read otherwise."
            checked={useNewest}
            onChange={({ target }) => setUseNewest(target.checked)}
          />
        )}
      </Panel>
      {fields.length > 0 && (
        <Panel title="Options">
          <OptionsForm
            fields={fields}
            values={options}
            onChange={setOptions}
            fault={fault && faulty && { option: faulty.name, message: fault.message, quiet }}
          />
        </Panel>
      )}
      {!faulty && (
        <Failure
          title={
            fault === earlierFault
              ? 'Why the earlier run failed'
              : 'The study cannot start as it is'
          }
          fault={fault}
        />
      )}
      <Group>
        <Button
          type="submit"
          size="md"
          leftSection={<Play size={16} />}
          disabled={unfilled !== undefined}
          loading={start.isPending || start.isSuccess}
        >
          Run the study
        </Button>
        {estimate && (
          <Text role="status" aria-label="Estimate" size="sm" c="dimmed" flex="1 1 16rem">
            {estimate.summary} This takes {formatRoughDuration(estimate.seconds)}.
          </Text>
        )}
        {unfilled && (
          <Text size="sm" c="dimmed">
            Choose an input under “{unfilled.label}” first.
          </Text>
        )}
      </Group>
    </Form>
  );
}
