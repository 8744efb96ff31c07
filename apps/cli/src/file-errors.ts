const causes: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file or folder',
  EISDIR: 'A folder stands where a file is needed',
  ENOTDIR: 'A file stands where a folder is needed',
  EEXIST: 'A file stands where a folder is needed',
  EACCES: 'Permission is denied',
  EPERM: 'Permission is denied',
  EROFS: 'The disk is read-only',
  ENOSPC: 'The disk is full',
  ENAMETOOLONG: 'The name is too long',
};

/** Why the file system refused, as a sentence. Any other error is thrown again. */
export function fileErrorCause(error: unknown): string {
  const { code, syscall }: NodeJS.ErrnoException = Object(error);
  if (code === undefined || syscall === undefined) throw error;
  return `${causes[code] ?? `The system answered ${code}`}.`;
}
