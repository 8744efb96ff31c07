import { Group, Radio, SimpleGrid, Text } from '@mantine/core';
import type { Schemas } from '@/shared/api/client';
import classes from './study-choice.module.css';

interface StudyChoiceProps {
  studies: Schemas['Study'][];
  value: string;
  onChange: (name: string) => void;
}

export function StudyChoice({ studies, value, onChange }: StudyChoiceProps) {
  return (
    <SimpleGrid
      role="radiogroup"
      aria-label="Study"
      minColWidth="15rem"
      autoFlow="auto-fill"
      spacing="sm"
    >
      {studies.map(({ name, title, description }) => (
        <label key={name} className={classes.card}>
          <Group component="span" gap="sm" wrap="nowrap" align="flex-start">
            <Radio
              name="study"
              size="xs"
              mt={2}
              checked={name === value}
              onChange={() => onChange(name)}
            />
            <span>
              <Text span display="block" size="sm" fw={620}>
                {title}
              </Text>
              <Text span display="block" size="xs" c="dimmed" mt={2}>
                {description}
              </Text>
            </span>
          </Group>
        </label>
      ))}
    </SimpleGrid>
  );
}
