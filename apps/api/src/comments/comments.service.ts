import { Injectable } from '@nestjs/common';
import { Database, type Role } from '@qanat/db';
import { forbidden, found } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import type { CommentChange } from './comments.schemas.js';

interface RunKey {
  projectId: string;
  id: string;
}

const include = { author: true };

@Injectable()
export class CommentsService {
  constructor(private readonly db: Database) {}

  async list(run: RunKey) {
    found(await this.db.run.findFirst({ where: run }), 'run');
    return this.db.comment.findMany({ where: { run }, include, orderBy: { createdAt: 'asc' } });
  }

  async add(run: RunKey, authorId: string, text: string) {
    found(await this.db.run.findFirst({ where: run }), 'run');
    return this.db.comment.create({ data: { runId: run.id, authorId, text }, include });
  }

  async update(run: RunKey, id: string, userId: string, change: CommentChange) {
    if ((await this.get(run, id)).authorId !== userId) {
      throw forbidden('Only its author can edit a comment. Write one of your own.');
    }
    await saveEdit('comment', this.db.comment, { id }, change);
    return this.get(run, id);
  }

  async remove(run: RunKey, id: string, userId: string, role: Role): Promise<void> {
    if ((await this.get(run, id)).authorId !== userId && role !== 'owner') {
      throw forbidden('This comment is someone else’s. Ask them, or an owner, to delete it.');
    }
    await this.db.comment.delete({ where: { id } });
  }

  private async get(run: RunKey, id: string) {
    return found(await this.db.comment.findFirst({ where: { run, id }, include }), 'comment');
  }
}
