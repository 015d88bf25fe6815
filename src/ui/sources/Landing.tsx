import { FileUp, FolderOpen } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { Guard } from '../kit/Alert';
import { Button } from '../kit/Button';
import { Field } from '../kit/inputs';
import { useText } from '../kit/text';
import { LessonButtons } from '../lessons/LessonButtons';
import { FOLDER_INPUT, pickFiles } from './files';
import { attempt } from '../workspace/state/store';
import './landing.css';
import { Samples } from './Samples';
import { landingMessages } from './messages';

const RecentList = lazy(() => import('../workspace/storage/RecentList'));

function openUrl(form: FormData): void {
  const url = String(form.get('url')).trim();
  void attempt(async () =>
    (await import('../workspace/state/open')).openOrigin({ kind: 'url', url }),
  );
}

/** The outline and meridians of a Mollweide map. */
function Graticule(): ReactElement {
  return (
    <svg className="drop-sky" viewBox="-201 -101 402 202" preserveAspectRatio="none" aria-hidden>
      {[200, 160, 120].map((rx) => (
        <ellipse key={rx} rx={rx} ry={100} />
      ))}
    </svg>
  );
}

/** The first screen. */
export function Landing(): ReactElement {
  const words = useText(landingMessages);
  return (
    <main className="landing">
      <div className="landing-body">
        <div className="landing-title">
          <h1>{words.title}</h1>
          <p>{words.lead}</p>
        </div>
        <div className="drop-zone">
          <Graticule />
          <h2>{words.drop}</h2>
          <div className="row">
            <Button look="primary" icon={FileUp} onClick={() => pickFiles()}>
              {words.files}
            </Button>
            <Button icon={FolderOpen} onClick={() => pickFiles(FOLDER_INPUT)}>
              {words.folder}
            </Button>
          </div>
          <p className="hint">{words.formats}</p>
        </div>
        <form
          className="url-form"
          onSubmit={(event) => (event.preventDefault(), openUrl(new FormData(event.currentTarget)))}
        >
          <Field bare label={words.url}>
            {(id) => <input id={id} name="url" type="url" required placeholder={words.url} />}
          </Field>
          <Button type="submit">{words.openUrl}</Button>
        </form>
        <Guard>
          <Suspense>
            <RecentList />
          </Suspense>
        </Guard>
        <Samples />
        <section className="stack">
          <h2>{words.lessons}</h2>
          <div className="row landing-lessons">
            <LessonButtons />
          </div>
        </section>
      </div>
    </main>
  );
}
