import type { Notice } from '../notice';

/** For an archive's export that says it is incomplete. */
export const CUT_RESULT_NOTICE: Notice = {
  message: 'The service cut this result off at its row limit: more rows matched the query.',
};
