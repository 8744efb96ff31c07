import { Button, Group, Paper, Text } from '@mantine/core';
import { useMutation, useQueries } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { droppedFiles } from '@/shared/project/dropped-files';
import { useProject } from '@/shared/project/project-context';
import { routes } from '@/shared/routes';
import { FileDrop } from '@/shared/ui/file-drop';
import { Page } from '@/shared/ui/page';
import { countOf } from '@/shared/wording';
import { confirmImport, previewQuery, type Upload } from './api';
import { ImportStatus } from './import-status';
import { UploadPanel } from './upload-panel';

let nextKey = 0;

const toUploads = (files: File[]) =>
  files.map((file): Upload => ({
    key: nextKey++,
    file,
    options: {},
    overrides: {},
    existing: 'version',
  }));

export function ImportPage() {
  const { projectId } = useProject();
  const [uploads, setUploads] = useState(() => toUploads(droppedFiles.get(projectId) ?? []));
  useEffect(() => void droppedFiles.delete(projectId), [projectId]);
  const change = (key: number, patch: Partial<Upload>) =>
    setUploads((all) => all.map((each) => (each.key === key ? { ...each, ...patch } : each)));
  const track =
    ({ key }: Upload) =>
    (sent: number) =>
      change(key, { sent });

  const waiting = uploads.filter(({ imported }) => !imported);
  const previews = useQueries({
    queries: waiting.map((each) => previewQuery(projectId, each, track(each))),
  });
  const ready = waiting.filter((_, index) => previews[index].isSuccess);
  const refused = previews.filter(({ isError }) => isError).length;

  const confirmation = useMutation({
    async mutationFn(chosen: Upload[]) {
      // One after another, so that each file meets the series of those before it.
      for (const upload of chosen) {
        change(upload.key, { imported: await confirmImport(projectId, upload, track(upload)) });
      }
    },
    onSuccess: () => scrollTo({ top: 0 }),
    meta: { failureTitle: 'The import stopped, and nothing of that file was stored' },
  });

  return (
    <Page
      title="Import files"
      lead="Check how each file was understood, correct what is wrong, then confirm."
      back={{ href: routes.records(projectId), label: 'Records' }}
    >
      {uploads.map(({ key, imported }) => imported && <ImportStatus key={key} seen={imported} />)}
      {waiting.map((upload, index) => (
        <UploadPanel
          key={upload.key}
          upload={upload}
          preview={previews[index]}
          isConfirming={confirmation.isPending && upload === ready[0]}
          onChange={(patch) => change(upload.key, patch)}
          onRemove={() => setUploads(uploads.filter(({ key }) => key !== upload.key))}
        />
      ))}
      {waiting.length > 0 && (
        <Paper
          withBorder
          shadow="md"
          px="lg"
          py="sm"
          pos="sticky"
          bottom={12}
          style={{ zIndex: 5 }}
        >
          <Group justify="space-between">
            <Text role="status" size="sm" c="dimmed">
              {refused > 0
                ? `${countOf(refused, 'file')} cannot be read yet and will be left out.`
                : 'Nothing is stored until you confirm.'}
            </Text>
            <Button
              disabled={ready.length === 0 || previews.some(({ isPending }) => isPending)}
              loading={confirmation.isPending}
              onClick={() => confirmation.mutate(ready)}
            >
              {ready.length > 1 ? `Import ${ready.length} files` : 'Import'}
            </Button>
          </Group>
        </Paper>
      )}
      <FileDrop
        title={uploads.length > 0 ? 'Drop more files here' : 'Drop one or several files here'}
        onFiles={(files) => setUploads([...uploads, ...toUploads(files)])}
      />
    </Page>
  );
}
