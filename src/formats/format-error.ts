/** A file is truncated, corrupt or of a kind that we do not read. The message gives the cause. */
export class FormatError extends Error {
  override name = 'FormatError';
}

export const truncated = (format: string): FormatError =>
  new FormatError(`The ${format} file is truncated: it ends before its data does`);

export const corrupt = (format: string, cause: string): FormatError =>
  new FormatError(`The ${format} file is corrupt: ${cause}`);

export const unsupported = (what: string): FormatError => new FormatError(`${what} is not supported`);
