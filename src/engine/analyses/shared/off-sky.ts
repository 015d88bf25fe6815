import { countText, type Notice } from '../../notice';

export function offSkyNotice(rows: number): Notice {
  const subject = rows === 1 ? '1 row has' : `${countText(rows)} rows have`;
  return {
    message: `${subject} no position, or one out of range: kept in the table, left off the sky.`,
  };
}
