import { createBulletin, type BulletinRequest } from '@qanat/studies/bulletin';
import { settle } from '@qanat/studies/settle';

export type MadeBulletin = Awaited<ReturnType<typeof createBulletin>>;

export default (request: BulletinRequest) => settle(() => createBulletin(request));
