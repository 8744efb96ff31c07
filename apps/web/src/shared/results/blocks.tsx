import { Paper, Text } from '@mantine/core';
import type { Block, Widget } from '@qanat/figures';
import { Suspense, useContext } from 'react';
import { FigureView, TableView } from '@/shared/figures';
import { Placeholder } from '@/shared/ui/loaded';
import classes from './results.module.css';
import { useRunContext } from './run-context';
import { WidgetRegistryContext } from './widget-registry';

function WidgetView({ widget }: { widget: Widget }) {
  const Registered = useContext(WidgetRegistryContext)[widget.name];
  if (!Registered) return <Blocks blocks={widget.fallback} />;
  return (
    <Suspense fallback={<Placeholder height={480} />}>
      <Registered data={widget.data as never} />
    </Suspense>
  );
}

function BlockView({ block }: { block: Block }) {
  const run = useRunContext();
  if (block.kind === 'widget') return <WidgetView widget={block} />;
  if (block.kind === 'text') {
    return (
      <Text size="sm" maw="90ch">
        {block.text}
      </Text>
    );
  }
  return (
    <Paper withBorder p="lg" h="100%">
      {block.kind === 'table' ? (
        <TableView table={block} onChoose={run?.runAgain} />
      ) : (
        <FigureView figure={block} />
      )}
    </Paper>
  );
}

const sharesRow = (block: Block) =>
  (block.kind === 'chart' || block.kind === 'drawing') && (block.size ?? 'half') === 'half';

export function Blocks({ blocks }: { blocks: Block[] }) {
  return (
    <div className={classes.blocks}>
      {blocks.map((block, index) => (
        <div key={index} className={sharesRow(block) ? classes.half : classes.full}>
          <BlockView block={block} />
        </div>
      ))}
    </div>
  );
}
