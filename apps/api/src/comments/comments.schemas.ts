import { z } from 'zod';
import { id, person, timestamp } from '../http/fields.js';
import { revision } from '../http/revisions.js';

export const newCommentSchema = z
  .strictObject({ text: z.string().trim().min(1, 'It is empty. Write something').max(10_000) })
  .meta({ id: 'NewComment' });
export type NewComment = z.infer<typeof newCommentSchema>;

export const commentChangeSchema = newCommentSchema
  .extend({ revision: revision.optional() })
  .meta({ id: 'CommentChange' });
export type CommentChange = z.infer<typeof commentChangeSchema>;

export const commentSchema = z
  .object({ id, text: z.string(), author: person.nullable(), revision, createdAt: timestamp })
  .meta({ id: 'Comment' });
