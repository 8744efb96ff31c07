import { DAY } from '@qanat/hydro';

const RETENTION = 30 * DAY;

/** A project that was deleted before this can no longer be restored. */
export const restorableSince = () => new Date(Date.now() - RETENTION);

export const restorableUntil = (deletedAt: Date) => new Date(deletedAt.getTime() + RETENTION);
