'use client';

import { ActionIcon, Group, Slider } from '@mantine/core';
import { monthInView, type RegionView } from '@qanat/studies';
import { ChevronLeft, ChevronRight, Pause, Play } from 'lucide-react';
import { useEffect, useMemo, useState } from 'react';

const FRAME_MILLISECONDS = 350;
const MOST_MARKS = 7;

interface MonthSliderProps {
  view: RegionView;
  place: number;
  onChange(place: number): void;
}

function yearMarks({ firstMonth, monthCount }: RegionView) {
  const years = [5, 10, 20, 50].find((step) => monthCount / 12 / step <= MOST_MARKS) ?? 100;
  return Array.from({ length: monthCount }, (_, place) => place)
    .filter((place) => (firstMonth + place) % (12 * years) === 0)
    .map((place) => ({ value: place, label: (firstMonth + place) / 12 }));
}

/** Picks a month by dragging, by steps, or by playing through the record. */
export function MonthSlider({ view, place, onChange }: MonthSliderProps) {
  const [playing, setPlaying] = useState(false);
  const marks = useMemo(() => yearMarks(view), [view]);
  const last = view.monthCount - 1;

  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(
      () => (place < last ? onChange(place + 1) : setPlaying(false)),
      FRAME_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [playing, place, last, onChange]);

  function togglePlay() {
    if (!playing && place === last) onChange(Math.max(0, last - 24));
    setPlaying(!playing);
  }

  const button = (label: string, Icon: typeof Play, onClick: () => void, disabled = false) => (
    <ActionIcon
      variant="default"
      size="lg"
      aria-label={label}
      onClick={onClick}
      disabled={disabled}
    >
      <Icon size={16} aria-hidden />
    </ActionIcon>
  );
  const nameOf = (month: number) => monthInView(view, month).name;

  return (
    <Group gap="md" pb="md">
      <ActionIcon.Group>
        {button('Previous month', ChevronLeft, () => onChange(place - 1), place === 0)}
        {button(playing ? 'Pause' : 'Play', playing ? Pause : Play, togglePlay)}
        {button('Next month', ChevronRight, () => onChange(place + 1), place === last)}
      </ActionIcon.Group>
      <Slider
        flex="1 1 240px"
        min={0}
        max={last}
        value={place}
        onChange={onChange}
        marks={marks}
        label={nameOf}
        thumbLabel="Month"
        thumbValueText={nameOf}
      />
    </Group>
  );
}
