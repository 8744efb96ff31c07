import { Anchor, Stack, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Schemas } from '@/shared/api/client';
import type { Column } from '@/shared/ui/data-table';
import { Dialog } from '@/shared/ui/dialog';
import { LoadedTable } from '@/shared/ui/loaded-table';
import { Panel } from '@/shared/ui/panel';
import { actionColumn, RowButton } from '@/shared/ui/row-button';
import { formatMoment } from '@/shared/wording';
import { attachmentAddress, outboxQuery, retryMail } from './api';

type Mail = Schemas['OutboxMail'];

const states: Record<Mail['status'], string> = {
  queued: 'Waiting',
  sent: 'Sent',
  failed: 'Failed',
  kept: 'Kept here',
};

function MailDialog({ mail, onClose }: { mail: Mail; onClose: () => void }) {
  return (
    <Dialog title={mail.subject} onClose={onClose} size="lg">
      <Stack gap="sm">
        <Text size="sm" c="dimmed">
          To {mail.recipient}, {formatMoment(mail.createdAt)}
        </Text>
        <Text size="sm" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {mail.text}
        </Text>
        {mail.attachments.map(({ position, fileName }) => (
          <Anchor key={position} href={attachmentAddress(mail.id, position)} download size="sm">
            {fileName}
          </Anchor>
        ))}
      </Stack>
    </Dialog>
  );
}

export function OutboxPanel() {
  const outbox = useQuery(outboxQuery);
  const [reading, setReading] = useState<Mail>();
  const retry = useMutation({
    mutationFn: retryMail,
    meta: { failureTitle: 'The mail was not queued' },
  });
  const columns: Column<Mail>[] = [
    { label: 'To', cell: ({ recipient }) => recipient, sortBy: ({ recipient }) => recipient },
    { label: 'Subject', cell: ({ subject }) => subject },
    { label: 'Written', cell: ({ createdAt }) => formatMoment(createdAt) },
    {
      label: 'State',
      sortBy: ({ status }) => status,
      cell: ({ status, error }) => [states[status], error].filter(Boolean).join(': '),
    },
    actionColumn(
      (mail) =>
        mail.text !== null && (
          <>
            <RowButton label="Read" subject={mail.subject} onClick={() => setReading(mail)} />
            <RowButton
              label="Send again"
              subject={mail.subject}
              onClick={() => retry.mutate(mail.id)}
            />
          </>
        ),
    ),
  ];
  return (
    <Panel
      title="Outbox"
      lead="The latest mail. Without a mail server (SMTP_URL) it is kept here, for you to pass on."
    >
      <LoadedTable
        label="Outbox"
        query={outbox}
        columns={columns}
        empty="No mail has been written yet."
      />
      {reading && <MailDialog mail={reading} onClose={() => setReading(undefined)} />}
    </Panel>
  );
}
