import { Button, Drawer, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { useQuery } from '@tanstack/react-query';
import { MessageSquare } from 'lucide-react';
import { useState } from 'react';
import { useProject } from '@/shared/project/project-context';
import { Loaded } from '@/shared/ui/loaded';
import { countOf } from '@/shared/wording';
import { addComment, commentsQuery } from './api';
import { CommentForm, CommentView } from './comment-view';

/** Opens a run's comments beside its result, which can still be scrolled. */
export function CommentsButton({ runId }: { runId: string }) {
  const path = { projectId: useProject().projectId, runId };
  const comments = useQuery(commentsQuery(path));
  const [opened, { open, close }] = useDisclosure();
  const [written, setWritten] = useState(0);
  return (
    <>
      <Button variant="default" leftSection={<MessageSquare size={16} />} onClick={open}>
        {comments.data?.length ? countOf(comments.data.length, 'comment') : 'Comments'}
      </Button>
      <Drawer
        opened={opened}
        onClose={close}
        title="Comments"
        position="right"
        padding="lg"
        lockScroll={false}
        closeOnClickOutside={false}
        overlayProps={{ backgroundOpacity: 0.08 }}
        closeButtonProps={{ 'aria-label': 'Close' }}
      >
        <Stack gap="lg">
          <Loaded query={comments} height={80}>
            {(all) =>
              all.map((comment) => <CommentView key={comment.id} path={path} comment={comment} />)
            }
          </Loaded>
          {comments.data?.length === 0 && (
            <Text size="sm" c="dimmed">
              None yet. All members of the project see them; a read-only link does not.
            </Text>
          )}
          <CommentForm
            key={written}
            label="Write a comment"
            submitLabel="Comment"
            save={(text) => addComment(path, text)}
            onSaved={() => setWritten(written + 1)}
          />
        </Stack>
      </Drawer>
    </>
  );
}
