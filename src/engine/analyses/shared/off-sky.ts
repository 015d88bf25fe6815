import type { Notice } from '../../notice';

export function offSkyNotice(rows: number): Notice {
  const subject = rows === 1 ? '1 row has' : `${rows} rows have`;
  return {
    message: `${subject} no position, or a latitude beyond 90°: kept in the table, left off the sky.`,
  };
}
