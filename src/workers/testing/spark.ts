import { newSheet, preparationOf, type SheetInput } from '../../engine/recipe/sheet';
import { type InputSample, type SampleOf, writeSparkJob } from '../spark-job';
import { type Files, sourcesOf, testEngine } from './engine';

export const STARS = 'ra,dec,mag,n,name\n10.5,20.5,1.5,1,a\n200.25,-30.5,2.5,2,b\n';

/** The Spark job of a sheet, whose inputs have the files that `filesOf` gives for their ids. */
export async function jobFrom(
  parts: SheetInput,
  filesOf: (id: string) => Files,
  how?: Pick<InputSample, 'isCopied'>,
) {
  const engine = testEngine();
  const sampleOf: SampleOf = async (spec) => {
    if (spec.origin?.kind === 'result') return undefined;
    const [table] = await engine.open(sourcesOf(filesOf(spec.id)), spec.read);
    return { table, preparation: preparationOf(spec), ...how };
  };
  const { result, notices } = await writeSparkJob(engine, newSheet(parts), sampleOf);
  return { ...result, notices };
}

/** The Python of a sheet with one table. */
export async function jobOf(parts: SheetInput, files: Files = STARS, how?: { isCopied: boolean }) {
  return (await jobFrom(parts, () => files, how)).python;
}

export const recipePart = (python: string) => python.slice(python.indexOf('# The recipe.'));
