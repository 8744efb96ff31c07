import { Paper, Stack, Tabs, Text, Title, VisuallyHidden } from '@mantine/core';
import { spaceTimes, termsIn, type Presentation, type Section } from '@qanat/figures';
import type { Warning } from '@qanat/stats';
import type { ReactNode } from 'react';
import { Disclosure } from '@/shared/ui/disclosure';
import { Facts } from '@/shared/ui/facts';
import { Panel } from '@/shared/ui/panel';
import { Warnings } from '@/shared/ui/warnings';
import { Blocks } from './blocks';
import classes from './results.module.css';
import { TermList } from './term-list';

interface ResultViewProps {
  presentation: Presentation;
  warnings: Warning[];
  /** Where the result came from; shown under its method. */
  provenance?: ReactNode;
}

const METHOD_TAB = 'method-and-provenance';

function SectionView({ section, inTab = false }: { section: Section; inTab?: boolean }) {
  return (
    <Stack gap="sm">
      <div>
        {inTab ? (
          <VisuallyHidden component="h2">{section.title}</VisuallyHidden>
        ) : (
          <Title order={2}>{section.title}</Title>
        )}
        {section.lead && (
          <Text size="sm" c="dimmed" maw="100ch">
            {section.lead}
          </Text>
        )}
      </div>
      <Blocks blocks={section.blocks} />
      {inTab && <TermList terms={termsIn({ sections: [section] })} />}
    </Stack>
  );
}

/** Any study's result: the answer and its warnings, the main section, then the evidence. */
export function ResultView({ presentation, warnings, provenance }: ResultViewProps) {
  const [answer, ...furtherFindings] = presentation.findings;
  const [main, ...evidence] = presentation.sections;
  const terms = termsIn({ ...presentation, sections: presentation.sections.slice(0, 1) }, warnings);
  return (
    <Stack gap="lg">
      <Paper component="section" aria-label="Answer" withBorder p="lg">
        <Stack gap="lg">
          <Stack gap={6}>
            <Text className={classes.answer}>{answer}</Text>
            {furtherFindings.map((finding) => (
              <Text key={finding} size="sm" maw="110ch">
                {finding}
              </Text>
            ))}
          </Stack>
          <Facts large facts={presentation.keyFigures} />
          {terms.length > 0 && (
            <Disclosure label="What the terms mean">
              <TermList terms={terms} />
            </Disclosure>
          )}
        </Stack>
      </Paper>
      <Warnings warnings={warnings} />
      {main && <SectionView section={main} />}
      <Tabs defaultValue={evidence[0]?.id ?? METHOD_TAB} keepMounted={false}>
        <Tabs.List aria-label="Evidence" mb="md">
          {evidence.map(({ id, title }) => (
            <Tabs.Tab key={id} value={id}>
              {title}
            </Tabs.Tab>
          ))}
          <Tabs.Tab value={METHOD_TAB}>Method</Tabs.Tab>
        </Tabs.List>
        {evidence.map((section) => (
          <Tabs.Panel key={section.id} value={section.id} mih="60vh">
            <SectionView section={section} inTab />
          </Tabs.Panel>
        ))}
        <Tabs.Panel value={METHOD_TAB} mih="60vh">
          <Stack>
            <Panel title="What was done">
              <Text size="sm" maw="100ch" lh={1.65}>
                {spaceTimes(presentation.method)}
              </Text>
            </Panel>
            {provenance}
          </Stack>
        </Tabs.Panel>
      </Tabs>
    </Stack>
  );
}
