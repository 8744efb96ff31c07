import { Injectable } from '@nestjs/common';
import { Database, type Prisma, type Queries } from '@qanat/db';
import { found } from '../http/api-error.js';
import { saveEdit } from '../http/revisions.js';
import type { NewProject, Project, ProjectChange } from './projects.schemas.js';
import { restorableSince, restorableUntil } from './retention.js';

const counted = { stations: true, series: true, eventSets: true, runs: true, members: true };

export function createProject(
  db: Queries,
  ownerId: string,
  project: NewProject & { isSample?: boolean },
) {
  return db.project.create({
    data: { ...project, members: { create: { userId: ownerId, role: 'owner' } } },
  });
}

@Injectable()
export class ProjectsService {
  constructor(private readonly db: Database) {}

  list(userId: string): Promise<Project[]> {
    return this.find({ userId });
  }

  async get(userId: string, projectId: string): Promise<Project> {
    const [project] = await this.find({ userId, projectId });
    return found(project, 'project');
  }

  async create(userId: string, project: NewProject): Promise<Project> {
    const { id } = await createProject(this.db, userId, project);
    return this.get(userId, id);
  }

  async update(userId: string, projectId: string, change: ProjectChange): Promise<Project> {
    await saveEdit('project', this.db.project, { id: projectId }, change);
    return this.get(userId, projectId);
  }

  async remove(projectId: string): Promise<void> {
    await this.db.project.update({ where: { id: projectId }, data: { deletedAt: new Date() } });
  }

  /** Those that the user owns and can still restore. */
  async listDeleted(userId: string) {
    const projects = await this.db.project.findMany({
      where: { deletedAt: { gt: restorableSince() }, members: { some: { userId, role: 'owner' } } },
      orderBy: { deletedAt: 'desc' },
    });
    return projects.flatMap(({ id, name, deletedAt }) =>
      deletedAt ? { id, name, deletedAt, restorableUntil: restorableUntil(deletedAt) } : [],
    );
  }

  async restore(userId: string, projectId: string): Promise<Project> {
    await this.db.project.update({ where: { id: projectId }, data: { deletedAt: null } });
    return this.get(userId, projectId);
  }

  private async find(where: Prisma.MemberWhereInput): Promise<Project[]> {
    const memberships = await this.db.member.findMany({
      where: { ...where, project: { deletedAt: null } },
      include: { project: { include: { _count: { select: counted } } } },
      orderBy: { project: { createdAt: 'desc' } },
    });
    return memberships.map(({ role, project }) => ({ ...project, role, counts: project._count }));
  }
}
