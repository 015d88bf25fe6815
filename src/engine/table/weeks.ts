/** Weeks run from Monday, in UTC, and belong to the year of that Monday. They are not ISO weeks. */

const DAY_SECONDS = 86_400;
const WEEK_SECONDS = 7 * DAY_SECONDS;
/** 1970 began on a Thursday. */
const FIRST_MONDAY_SECONDS = -3 * DAY_SECONDS;
/** The years 1 to 9999, in Unix seconds. The first of them began on a Monday. */
export const CALENDAR_SECONDS = { start: -62_135_596_800, end: 253_402_300_800 };

/** The number of the week since that of 1 January 1970. NaN for a time outside the calendar. */
export function weekNumberOf(unixSeconds: number): number {
  const inside = unixSeconds >= CALENDAR_SECONDS.start && unixSeconds < CALENDAR_SECONDS.end;
  return inside ? Math.floor((unixSeconds - FIRST_MONDAY_SECONDS) / WEEK_SECONDS) : NaN;
}

function newYearSeconds(year: number): number {
  return new Date(0).setUTCFullYear(year) / 1000;
}

export function yearAndWeek(weekNumber: number): { year: number; week: number } {
  const monday = weekNumber * WEEK_SECONDS + FIRST_MONDAY_SECONDS;
  const year = new Date(monday * 1000).getUTCFullYear();
  return { year, week: Math.floor((monday - newYearSeconds(year)) / WEEK_SECONDS) };
}

/** When a week starts, in Unix seconds. */
export function mondayOf({ year, week }: { year: number; week: number }): number {
  const first = Math.ceil((newYearSeconds(year) - FIRST_MONDAY_SECONDS) / WEEK_SECONDS);
  return (first + week) * WEEK_SECONDS + FIRST_MONDAY_SECONDS;
}
