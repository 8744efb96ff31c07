import { Button, Group, Stack, Text, Textarea } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { authStateQuery } from '@/shared/api/auth-state';
import type { Schemas } from '@/shared/api/client';
import { useProject } from '@/shared/project/project-context';
import { Form } from '@/shared/ui/form';
import { RowButton } from '@/shared/ui/row-button';
import { formatMoment } from '@/shared/wording';
import { changeComment, deleteComment, type ThreadPath } from './api';

interface CommentFormProps {
  label: string;
  submitLabel: string;
  text?: string;
  save: (text: string) => Promise<unknown>;
  onSaved: () => void;
  onCancel?: () => void;
}

export function CommentForm({
  label,
  submitLabel,
  text,
  save,
  onSaved,
  onCancel,
}: CommentFormProps) {
  const saving = useMutation({ mutationFn: (next: string) => save(next), onSuccess: onSaved });
  return (
    <Form onSubmit={(values) => saving.mutate(values.text)} error={saving.error}>
      <Textarea
        name="text"
        aria-label={label}
        placeholder={label}
        defaultValue={text}
        dir="auto"
        required
        autosize
        minRows={3}
        maxLength={10_000}
        data-autofocus
      />
      <Group gap="xs" justify="flex-end">
        {onCancel && (
          <Button variant="default" onClick={onCancel}>
            Cancel
          </Button>
        )}
        <Button type="submit" loading={saving.isPending}>
          {submitLabel}
        </Button>
      </Group>
    </Form>
  );
}

export function CommentView({ path, comment }: { path: ThreadPath; comment: Schemas['Comment'] }) {
  const { id, author, text, revision, createdAt } = comment;
  const { isOwner } = useProject();
  const me = useQuery(authStateQuery).data?.user;
  const isMine = author !== null && author.id === me?.id;
  const [editedRevision, setEditedRevision] = useState<number>();
  const [isDeleting, setIsDeleting] = useState(false);
  const deletion = useMutation({
    mutationFn: () => deleteComment(path, id),
    meta: { failureTitle: 'The comment was not deleted' },
  });
  const stopEditing = () => setEditedRevision(undefined);
  const subject = `the comment of ${formatMoment(createdAt)}`;
  return (
    <Stack component="article" gap={4}>
      <Group gap="xs" align="baseline">
        <Text size="sm" fw={560}>
          {author?.name ?? 'Someone'}
        </Text>
        <Text size="xs" c="dimmed" mr="auto">
          {formatMoment(createdAt)}
          {revision > 1 && ' · edited'}
        </Text>
        <div>
          {isDeleting ? (
            <RowButton label="Keep" subject={subject} onClick={() => setIsDeleting(false)} />
          ) : (
            isMine && (
              <RowButton
                label="Edit"
                subject={subject}
                onClick={() => setEditedRevision(revision)}
              />
            )
          )}
          {(isMine || isOwner) && (
            <RowButton
              label={isDeleting ? 'Delete for good' : 'Delete'}
              subject={subject}
              onClick={() => (isDeleting ? deletion.mutate() : setIsDeleting(true))}
            />
          )}
        </div>
      </Group>
      {editedRevision ? (
        <CommentForm
          label="Your comment"
          submitLabel="Save"
          text={text}
          save={(next) => changeComment(path, id, { text: next, revision: editedRevision })}
          onSaved={stopEditing}
          onCancel={stopEditing}
        />
      ) : (
        <Text size="sm" dir="auto" style={{ whiteSpace: 'pre-wrap', overflowWrap: 'anywhere' }}>
          {text}
        </Text>
      )}
    </Stack>
  );
}
