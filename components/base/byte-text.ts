const UNITS = ['kB', 'MB', 'GB', 'TB'];

/** Such as `1 kB` or `12.3 MB`. */
export function byteText(bytes: number): string {
  const unit = Math.min(Math.max(Math.floor(Math.log10(bytes + 1) / 3), 1), UNITS.length);
  const amount = bytes / 1000 ** unit;
  return `${unit === 1 ? Math.max(1, Math.ceil(amount)) : Number(amount.toPrecision(3))} ${UNITS[unit - 1]}`;
}
