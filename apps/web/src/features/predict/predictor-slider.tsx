import { Group, NumberInput, Slider } from '@mantine/core';
import { formatNumber, labelWithUnit } from '@qanat/figures';
import { capitalised, type ConditionalExplorer } from '@qanat/studies';
import { useState } from 'react';

interface PredictorSliderProps {
  predictor: ConditionalExplorer['predictors'][number];
  /** What the record holds. */
  range: { low: number; high: number };
  value: number;
  onChange(value: number): void;
}

/** A predictor's value, which is dragged within the record's range or typed. */
export function PredictorSlider({ predictor, range, value, onChange }: PredictorSliderProps) {
  // What is being typed may not be a number yet; `value` keeps the last one that was.
  const [typed, setTyped] = useState<string | number | null>(null);
  const label = labelWithUnit({ ...predictor, label: capitalised(predictor.label) });
  const power = Math.floor(Math.log10((range.high - range.low) / 50 || 1));
  const step = 10 ** power;
  const [min, max] = [Math.floor(range.low / step), Math.ceil(range.high / step)].map((steps) =>
    Number((steps * step).toPrecision(12)),
  );

  function type(text: string | number) {
    setTyped(text);
    if (text !== '' && Number.isFinite(Number(text))) onChange(Number(text));
  }

  return (
    <Group align="end" wrap="nowrap" gap="xl">
      <NumberInput
        label={label}
        w={190}
        step={step}
        value={typed ?? value}
        onChange={type}
        onBlur={() => setTyped(null)}
        error={(value < min || value > max) && 'Outside the record'}
      />
      <Slider
        flex={1}
        mb="lg"
        mr="md"
        thumbLabel={label}
        label={null}
        {...{ min, max, step, value, onChange }}
        precision={Math.max(0, -power)}
        marks={[min, max].map((end) => ({ value: end, label: formatNumber(end) }))}
      />
    </Group>
  );
}
