import { SlidersHorizontal } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { SAMPLES } from '../../../engine/samples';
import { Button } from '../../kit/Button';
import { More, Section } from '../../kit/layout';
import { Notices } from '../../kit/Notices';
import { SmallTable } from '../../kit/SmallTable';
import { formatCount, useText } from '../../kit/text';
import { useDoc } from '../state/doc';
import { useNotices } from '../state/use-notices';
import { MotionForm } from './EpochFields';
import { ImportDialog } from './ImportDialog';
import { MadeFrom } from './MadeFrom';
import { PositionForm } from './PositionForm';
import { reread, subsetsLost } from './reread';
import { TableInFile } from './TableInFile';
import { dataMessages } from './messages';

function FileFacts(): ReactElement {
  const words = useText(dataMessages);
  const doc = useDoc((whole) => whole);
  const { read, origin } = doc.sheet;
  const [importing, setImporting] = useState(false);
  const { format, files, fields } = doc.table.layout;
  const sample = origin?.kind === 'sample' && SAMPLES.find(({ id }) => id === origin.id);
  function warningFor(names: string[]): string | undefined {
    const lost = subsetsLost(names);
    return (
      lost && words.startsAfresh + (lost.length > 0 ? ` ${words.subsetsGo(lost.join(', '))}` : '')
    );
  }
  return (
    <Section title={words.file}>
      <p>
        <strong>{format}</strong> · {words.facts(fields.length, files.length)}
      </p>
      {sample && <p className="hint">{`${words.source}: ${sample.source} · ${sample.licence}`}</p>}
      <TableInFile doc={doc} />
      <div className="row">
        <Button icon={SlidersHorizontal} onClick={() => setImporting(true)}>
          {words.importOptions}
        </Button>
      </div>
      {importing && (
        <ImportDialog
          sources={doc.sources}
          initial={read}
          onClose={() => setImporting(false)}
          onApply={reread}
          warningFor={warningFor}
        />
      )}
    </Section>
  );
}

export default function DataPanel(): ReactElement {
  const words = useText(dataMessages);
  const [notices, origin] = [useNotices(), useDoc((doc) => doc.sheet.origin)];
  const { count, examples } = useDoc((doc) => doc.table).malformed();
  const many = new Set(examples.map(({ file }) => file)).size > 1;
  return (
    <>
      {origin?.kind === 'result' ? <MadeFrom origin={origin} /> : <FileFacts />}
      <Section title={words.position}>
        <PositionForm />
        <MotionForm />
      </Section>
      <Section title={words.notices}>
        {notices.length > 0 ? (
          <Notices notices={notices} />
        ) : (
          <p className="hint">{words.noNotices}</p>
        )}
        {count > 0 && (
          <More title={words.malformed(formatCount(count))}>
            <SmallTable
              label={words.malformed(formatCount(count))}
              rows={examples}
              maxHeightRem={16}
              columns={[
                {
                  title: words.line,
                  numeric: true,
                  cell: ({ file, line }) => (many ? `${file}:${line}` : line),
                },
                { title: words.reason, cell: ({ reason }) => reason },
                { title: words.content, cell: ({ text }) => <code>{text}</code> },
              ]}
            />
          </More>
        )}
      </Section>
    </>
  );
}
