/** A command line that cannot be right, whatever the files hold. The exit status is 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}
