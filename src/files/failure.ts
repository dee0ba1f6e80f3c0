/** Wrong usage, or a file that cannot be read or written: exit code 2, with a plain message. */
export class Failure extends Error {}

const reasons: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is no folder',
  EEXIST: 'part of its path is no folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file has reached its size limit',
  ELOOP: 'its links form a circle',
  EROFS: 'the file system is read-only'
}

export function fileFailure(action: 'read' | 'write', path: string, error: unknown): Failure {
  if (error instanceof Failure) return error
  const {code = '', message} = error as NodeJS.ErrnoException
  return new Failure(`Cannot ${action} ${path}: ${reasons[code] ?? message}`)
}

export function didYouMean(suggestion: string | undefined): string {
  return suggestion ? `. Did you mean \`${suggestion}\`?` : ''
}
