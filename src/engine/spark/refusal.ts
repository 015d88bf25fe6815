import { InputError } from '../errors';

/** Something that Skysift can do and the Spark job cannot. `what` follows "The Spark job cannot". */
export function refusal(what: string, remedy: string, file?: string): InputError {
  return new InputError({ file, cause: `The Spark job cannot ${what}.`, remedy });
}
